import { checkOptions, isPlainObject } from '../../errors/check.js';
import { fail } from '../../errors/fail.js';
import { callback, rule } from '../../errors/rules.js';
import { currentUpdate } from '../../state/scheduler.js';
import { type State, state } from '../../state/state.js';
import { Transaction, withTransaction } from '../../state/with-animation.js';
import { useHook } from '../../tree/body-node.js';

/** How a gesture state goes back to its initial value. Without either option it does so at once. */
export interface GestureStateOptions<Value> {
  /** The transaction of the reset, such as `{ animation: Animation.bouncy() }`. */
  resetTransaction?: Partial<Transaction>;
  /** Is given the last value, and may change the transaction of the reset. */
  reset?(value: Value, transaction: Transaction): void;
}

/** A value that a gesture writes while it lasts, through `updating`. Make one with `useGestureState`. */
export class GestureState<Value> {
  private readonly stored: State<Value>;
  /** @internal */
  options: GestureStateOptions<Value> = {};

  /** @internal */
  constructor(private readonly initial: Value) {
    this.stored = state(initial);
  }

  /** Read it in a body to follow it. */
  get value(): Value {
    return this.stored.value;
  }

  /** @internal */
  update(next: (current: Value, transaction: Transaction) => Value): void {
    const transaction = Transaction({ tracksVelocity: currentUpdate().tracksVelocity });
    const value = next(this.value, transaction);
    if (value === undefined && this.initial !== undefined)
      fail('updating', 'its function returned nothing', "Return the state's next value");
    this.write(value, transaction);
  }

  /** @internal */
  reset(): void {
    const transaction = Transaction(this.options.resetTransaction);
    this.options.reset?.(this.value, transaction);
    this.write(this.initial, transaction);
  }

  /** A plain write shares its commit with the gesture's handlers, so a reset and an `onEnded` may cancel out unseen. */
  private write(value: Value, transaction: Transaction): void {
    const set = (): void => {
      this.stored.value = value;
    };
    if (transaction.animation || transaction.disablesAnimations) withTransaction(transaction, set);
    else set();
  }
}

/** A state that a gesture writes with `updating`, and that goes back to `initial` when the gesture ends or fails. */
export function useGestureState<Value>(
  initial: Value,
  options: NoInfer<GestureStateOptions<Value>> = {},
): GestureState<Value> {
  const transactionRule = rule(
    'a transaction such as { animation }',
    (given) => isPlainObject(given) && !!Transaction(given),
  );
  checkOptions('useGestureState', options, { resetTransaction: transactionRule, reset: callback });
  return Object.assign(
    useHook('useGestureState', () => ({ value: new GestureState(initial) })),
    { options },
  );
}
