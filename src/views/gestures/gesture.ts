import { check, checkOptions } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { callback, instanceOf } from '../../errors/rules.js';
import {
  EXCLUSIVE,
  type ExclusiveValue,
  MAPPED,
  SEQUENCED,
  type SequenceValue,
  SIMULTANEOUS,
} from '../../gestures/combiners.js';
import { GestureNode, gestureRule, type Handler } from '../../gestures/gesture-run.js';
import type { Recognizer } from '../../gestures/recognizer.js';
import type { Transaction } from '../../state/with-animation.js';
import { GestureState } from './gesture-state.js';

/** The value of whichever gesture changed. If that is an object, it also has the present value of each. */
export type SimultaneousValue<First, Second> = (First | Second) & {
  readonly first?: First | null;
  readonly second?: Second | null;
};

const secondOf = (call: string, options: { before: GestureNode }): GestureNode =>
  checkOptions(call, options instanceof GestureNode ? { before: options } : options, { before: gestureRule }, [
    'before',
  ]).before;

/** A gesture with its handlers, for `.gesture`. Each method returns a new gesture. */
export class Gesture<Value> extends GestureNode {
  /** @internal */
  static of<Value, Options>(recognizer: Recognizer<Options>, options: Options): Gesture<Value> {
    return new Gesture(recognizer, options);
  }

  /** Runs whenever the gesture's value changes. State written here has its velocity tracked, for a spring to inherit. */
  onChanged(action: (value: Value) => void): Gesture<Value> {
    return this.handle({ on: 'changed', run: check('onChanged', 'the action', action, callback) });
  }

  /** Runs when the gesture ends. Without `onCancelled` it runs for a cancelled one too, so nothing is left half done. */
  onEnded(action: (value: Value) => void): Gesture<Value> {
    return this.handle({ on: 'ended', run: check('onEnded', 'the action', action, callback) });
  }

  /** Runs when a gesture that had begun is cut short: the browser takes the pointer, or the view goes or is disabled. */
  onCancelled(action: (value: Value) => void): Gesture<Value> {
    return this.handle({ on: 'cancelled', run: check('onCancelled', 'the action', action, callback) });
  }

  /** Sets a gesture state to what `next` returns, on each change. Set the transaction's `animation` to animate it. */
  updating<Held>(
    state: GestureState<Held>,
    next: NoInfer<(value: Value, current: Held, transaction: Transaction) => Held>,
  ): Gesture<Value> {
    check('updating', 'the state', state, instanceOf(GestureState, 'a state from useGestureState()'));
    check('updating', 'the function', next, callback);
    return this.handle({
      on: 'changed',
      run: (value: Value) => state.update((...rest) => next(value, ...rest)),
      reset: () => state.reset(),
    });
  }

  /** The same gesture with another value. */
  map<Mapped>(transform: (value: Value) => Mapped): Gesture<Mapped> {
    return new Gesture(MAPPED, check('map', 'the function', transform, callback), [], [this]);
  }

  /** Both gestures at once, each with its own handlers. */
  simultaneously<Other>(other: Gesture<Other>, ...extra: []): Gesture<SimultaneousValue<Value, Other>> {
    refuseExtra('simultaneously', extra);
    return new Gesture(
      SIMULTANEOUS,
      null,
      [],
      [this, check('simultaneously', 'the other gesture', other, gestureRule)],
    );
  }

  /** The other gesture once this one has succeeded: with the same pointer if that is still down, or else with the next. */
  sequenced<Other>(options: { before: Gesture<Other> }): Gesture<SequenceValue<Value, Other>> {
    return new Gesture(SEQUENCED, null, [], [this, secondOf('sequenced', options)]);
  }

  /** One gesture or the other. This one goes first, and the other waits for as long as it could be mistaken for it. */
  exclusively<Other>(options: { before: Gesture<Other> }): Gesture<ExclusiveValue<Value, Other>> {
    return new Gesture(EXCLUSIVE, null, [], [this, secondOf('exclusively', options)]);
  }

  private handle(handler: Handler): Gesture<Value> {
    return new Gesture(this.kind, this.options, [...this.handlers, handler], this.parts);
  }
}
