import type { HorizontalAlignment, VerticalAlignment } from '../../layout/alignment.js';
import { LazyStackBox } from '../../lazy/lazy-stack-box.js';
import type { Content } from '../view.js';
import { View } from '../view.js';
import { type LazyOptions, lazyArguments } from './lazy-options.js';

/** A VStack that, inside a ScrollView, builds only the rows near the viewport. Rows keep their ideal height. */
export function LazyVStack(...content: Content[]): View;
export function LazyVStack(options: LazyOptions<HorizontalAlignment>, ...content: Content[]): View;
export function LazyVStack(...parts: unknown[]): View {
  return new View(LazyStackBox, ...lazyArguments<object>('LazyVStack', 'vertical', parts));
}

/** An HStack that, inside a ScrollView, builds only the rows near the viewport. Rows keep their ideal width. */
export function LazyHStack(...content: Content[]): View;
export function LazyHStack(options: LazyOptions<VerticalAlignment>, ...content: Content[]): View;
export function LazyHStack(...parts: unknown[]): View {
  return new View(LazyStackBox, ...lazyArguments<object>('LazyHStack', 'horizontal', parts));
}
