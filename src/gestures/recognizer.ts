import type { Point } from '../geometry/point.js';
import type { Tracker } from '../input/arena.js';
import type { GestureHandlers, Session } from './session.js';

/** Turns pointers into one kind of gesture's values. */
export interface Recognizer<Options = never> {
  /** Starts to follow a pointer that has gone down, or declines to. */
  begin(session: Session, options: Options): Tracker | undefined;
  zoomBy?(session: Session, factor: number, point: Point): void;
}

export interface GesturePart extends GestureHandlers {
  readonly recognizer: Recognizer;
  readonly options: unknown;
}
