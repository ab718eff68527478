import { type Rule, rule } from '../errors/rules.js';
import type { Point } from '../geometry/point.js';
import type { Arena, Tracker } from '../input/arena.js';
import type { Session } from './session.js';

/** For a distance or a time that a gesture must pass. With Infinity it never does. */
export const thresholdRule: Rule = rule(
  'a finite number, 0 or more, or Infinity',
  (value) => typeof value === 'number' && value >= 0,
);

/** Turns pointers into one kind of gesture's values. */
export interface Recognizer<Options = never> {
  /** In `exclusively`, the second gesture waits for a first of its own rank or more. One without a rank never does. */
  readonly rank?: number;
  /** Starts to follow a pointer that has gone down, or declines to. */
  begin(session: Session, options: Options): Tracker | undefined;
  zoomBy?(run: { session(arena: Arena): Session }, factor: number, point: Point): void;
}
