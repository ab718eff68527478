import type { Element } from '../tree/element.js';

export type PhaseName = 'willAppear' | 'identity' | 'didDisappear';

/** A transition, as the layout sees it. */
export interface TransitionRecipe {
  /** Whether it plays even when the transaction has no animation. */
  readonly hasAnimation: boolean;
  /** The effects for a phase, round a `ContentSlot`. */
  body(phase: PhaseName, reducesMotion: boolean): Element;
}
