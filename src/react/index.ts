'use client';

export { Kinetree, type KinetreeProps } from './kinetree.js';
export { useStateValue } from './use-state-value.js';
