import { check, checkOptions, isPlainObject } from '../errors/check.js';
import { boolean, callback, oneOf, orNull, type Rule } from '../errors/rules.js';
import { Animation, animationRule } from '../motion/animation.js';
import { currentUpdate, withUpdate } from './scheduler.js';
import { Completion, type CompletionCriteria, type Transaction as TransactionFields } from './transaction.js';

/** What to do when an animation completes, and what counts as complete. */
export interface CompletionOptions {
  /** `'logicallyComplete'` by default. */
  completionCriteria?: CompletionCriteria;
  /** Runs exactly once; straight away if nothing animated. */
  completion?: () => void;
}

export const optionalAnimationRule: Rule = orNull(animationRule);
export const TRANSACTION_RULES: Record<string, Rule> = {
  animation: optionalAnimationRule,
  disablesAnimations: boolean,
  tracksVelocity: boolean,
};
const COMPLETION_RULES = { completionCriteria: oneOf('logicallyComplete', 'removed'), completion: callback };

/** What a state change carries down the tree. */
export interface Transaction extends TransactionFields {}

/** A transaction to change and then pass to `withTransaction`. */
export function Transaction(options: Partial<Transaction> = {}): Transaction {
  const {
    animation = null,
    disablesAnimations = false,
    tracksVelocity = false,
  } = checkOptions('Transaction', options, TRANSACTION_RULES);
  return { animation, disablesAnimations, tracksVelocity };
}

function transact<Result>(transaction: Transaction, options: CompletionOptions, body: () => Result): Result {
  const { completion: action, completionCriteria = 'logicallyComplete' } = options;
  const completion = action && new Completion(completionCriteria, action);
  const result = withUpdate({ ...transaction, completions: completion ? [completion] : [] }, body);
  completion?.release();
  return result;
}

/** Runs `body`, and commits its state changes under this transaction. */
export function withTransaction<Result>(
  transaction: Partial<Transaction> & CompletionOptions,
  body: () => Result,
): Result {
  const rules = { ...TRANSACTION_RULES, ...COMPLETION_RULES };
  const { completion, completionCriteria, ...fields } = checkOptions('withTransaction', transaction, rules);
  check('withTransaction', 'the body', body, callback);
  return transact(Transaction(fields), { completion, completionCriteria }, body);
}

/** Runs `body`, and animates what its state changes alter. Without an animation it uses `Animation.default`. */
export function withAnimation<Result>(body: () => Result): Result;
export function withAnimation<Result>(animation: Animation | null, body: () => Result, completion?: () => void): Result;
export function withAnimation<Result>(
  animation: Animation | null,
  options: CompletionOptions,
  body: () => Result,
  completion?: () => void,
): Result;
export function withAnimation(...parts: unknown[]): unknown {
  const call = 'withAnimation';
  // Only a lone function is a body: withAnimation(Animation.easeIn, body) has forgotten a call.
  const animation = parts.length === 1 ? Animation.default : (parts.shift() as Animation | null);
  check(call, 'the animation', animation, optionalAnimationRule);
  const options = isPlainObject(parts[0])
    ? checkOptions(call, parts.shift() as CompletionOptions, COMPLETION_RULES)
    : {};
  const [body, completion = options.completion] = parts as (() => void)[];
  check(call, 'the body', body, callback);
  if (completion !== undefined) check(call, 'the completion', completion, callback);
  return transact({ ...currentUpdate(), animation }, { ...options, completion }, body);
}
