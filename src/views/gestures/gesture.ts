import { check } from '../../errors/check.js';
import { callback, instanceOf, type Rule } from '../../errors/rules.js';
import type { GesturePart, Recognizer } from '../../gestures/recognizer.js';
import type { GestureEvent } from '../../gestures/session.js';

/** A gesture with its handlers, for `.gesture`. Each method returns a new gesture. */
export class Gesture<Value> {
  /** @internal */
  readonly parts: readonly GesturePart[];

  private constructor(parts: readonly GesturePart[]) {
    this.parts = parts;
  }

  /** @internal */
  static of<Value, Options>(recognizer: Recognizer<Options>, options: Options): Gesture<Value> {
    return new Gesture([{ recognizer, options, changed: [], ended: [], cancelled: [] }]);
  }

  /** Runs whenever the gesture's value changes. State written here has its velocity tracked, for a spring to inherit. */
  onChanged(action: (value: Value) => void): Gesture<Value> {
    return this.handle('changed', check('onChanged', 'the action', action, callback));
  }

  /** Runs when the gesture ends. Without `onCancelled` it runs for a cancelled one too, so nothing is left half done. */
  onEnded(action: (value: Value) => void): Gesture<Value> {
    return this.handle('ended', check('onEnded', 'the action', action, callback));
  }

  /** Runs when a gesture that had begun is cut short, as when the browser takes the pointer. */
  onCancelled(action: (value: Value) => void): Gesture<Value> {
    return this.handle('cancelled', check('onCancelled', 'the action', action, callback));
  }

  /** Both gestures at once, each with its own handlers. */
  simultaneously<Other>(other: Gesture<Other>): Gesture<Value | Other> {
    return new Gesture([...this.parts, ...check('simultaneously', 'the other gesture', other, gestureRule).parts]);
  }

  private handle(event: GestureEvent, action: (value: Value) => void): Gesture<Value> {
    return new Gesture(this.parts.map((part) => ({ ...part, [event]: [...part[event], action] })));
  }
}

export const gestureRule: Rule = instanceOf(Gesture as never, 'a gesture such as DragGesture()');
