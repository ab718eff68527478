import { check, checkOptions, isPlainObject } from '../errors/check.js';
import { refuseExtra } from '../errors/extra.js';
import { boolean, callback, oneOf, orNull, type Rule } from '../errors/rules.js';
import { Animation, animationRule } from '../motion/animation.js';
import { mentions } from '../motion/spring-options.js';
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
  ...extra: []
): Result {
  refuseExtra('withTransaction', extra);
  const rules = { ...TRANSACTION_RULES, ...COMPLETION_RULES };
  const { completion, completionCriteria, ...fields } = checkOptions('withTransaction', transaction, rules);
  check('withTransaction', 'the body', body, callback);
  return transact(Transaction(fields), { completion, completionCriteria }, body);
}

/** What may follow the body: the completion, bare or under its label. */
type Trailing = (() => void) | CompletionOptions;

/** Runs `body`, and animates what its state changes alter. Without an animation it uses `Animation.default`. */
export function withAnimation<Result>(body: () => Result, completion?: Trailing): Result;
export function withAnimation<Result>(options: CompletionOptions, body: () => Result, completion?: () => void): Result;
export function withAnimation<Result>(animation: Animation | null, body: () => Result, completion?: Trailing): Result;
export function withAnimation<Result>(
  animation: Animation | null,
  options: CompletionOptions,
  body: () => Result,
  completion?: () => void,
): Result;
export function withAnimation(...parts: unknown[]): unknown {
  const call = 'withAnimation';
  const [first] = parts;
  // withAnimation(Animation.easeIn, body) has forgotten a call, and must not be read as a body and its completion.
  const isBody = typeof first === 'function' && !Object.values(Animation).includes(first);
  const startsLater = parts.length === 1 || isBody || mentions(first, ...Object.keys(COMPLETION_RULES));
  const animation = startsLater ? Animation.default : (parts.shift() as Animation | null);
  check(call, 'the animation', animation, optionalAnimationRule);
  const at = parts.findIndex(isPlainObject);
  const options = at < 0 ? {} : checkOptions(call, parts.splice(at, 1)[0] as CompletionOptions, COMPLETION_RULES);
  const [body, completion = options.completion] = parts as (() => void)[];
  check(call, 'the body', body, callback);
  if (completion !== undefined) check(call, 'the completion', completion, callback);
  return transact({ ...currentUpdate(), animation }, { ...options, completion }, body);
}
