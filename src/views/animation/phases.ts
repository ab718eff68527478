import { check } from '../../errors/check.js';
import { oneOf } from '../../errors/rules.js';
import type { PhaseName } from '../../layout/transition-recipe.js';
import type { ScrollTransitionPhase as ScrollPhaseName } from '../modifiers/scroll-transition.js';

/** Where a view is in its transition: about to appear, at rest, or gone. */
export type TransitionPhase = PhaseName;

/** Where a view is in a scroll view: before the visible part, in it, or after it. */
export type ScrollTransitionPhase = ScrollPhaseName;

const PHASES = ['willAppear', 'identity', 'didDisappear', 'topLeading', 'identity', 'bottomTrailing'];

const numberOf = (call: string, phase: string): number =>
  (PHASES.indexOf(check(call, 'the phase', phase, oneOf(...new Set(PHASES)))) % 3) - 1;

/** Reads a phase of a transition or of a scroll transition. */
export const TransitionPhase = {
  /** −1 for `'willAppear'` and `'topLeading'`, 0 for `'identity'`, and 1 for `'didDisappear'` and `'bottomTrailing'`. */
  value: (phase: TransitionPhase | ScrollTransitionPhase): number => numberOf('TransitionPhase.value', phase),
  /** Whether the view is at rest. */
  isIdentity: (phase: TransitionPhase | ScrollTransitionPhase): boolean =>
    numberOf('TransitionPhase.isIdentity', phase) === 0,
};

/** The same as `TransitionPhase`, under the name that SwiftUI has for scroll transitions. */
export const ScrollTransitionPhase: typeof TransitionPhase = TransitionPhase;
