import type { Animator } from '../motion/animator.js';

/** Something that must hear when the end of an attribute's animations moves. */
export interface Waiter {
  reschedule(): void;
}

/** An animatable attribute, as the stage's list of running animations sees it. */
export interface Attribute {
  readonly owner: { readonly isDestroyed: boolean; shownValueChanged(): void };
  /** Its running animations; null at rest. */
  animator: Animator | null;
  /** The completions that wait for it to come to rest. */
  waiters: Waiter[] | null;
  /** When its animations end; -Infinity if it has none. */
  readonly endTime: number;
  /** Starts the animation for the change it has taken in this pass, or shows the change at once. */
  settle(): void;
}
