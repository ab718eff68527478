import type { KeyframeProps } from '../../animators/keyframe-node.js';
import type { PhaseProps } from '../../animators/phase-node.js';
import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { fail } from '../../errors/fail.js';
import { anything, boolean, callback, oneOf, rule } from '../../errors/rules.js';
import { animatableRule } from '../../motion/animatable.js';
import type { Children } from '../../tree/element.js';
import { closureOrOption, watchedRule } from '../arguments.js';

export function keyframeProps(
  call: string,
  options: unknown,
  content: (value: never) => Children,
  closure: unknown,
): KeyframeProps {
  const rules = { initialValue: animatableRule, trigger: watchedRule, repeating: boolean, keyframes: anything };
  const given = checkOptions(call, options as KeyframeProps, rules, ['initialValue']);
  const keyframes = closureOrOption(call, 'keyframes', closure as KeyframeProps['keyframes'], given.keyframes);
  if (!keyframes) fail(call, 'there are no keyframes', 'Pass them after the content');
  if ('trigger' in given && given.repeating !== undefined)
    fail(call, 'both trigger and repeating are given', 'Pass one of them');
  return {
    ...given,
    call,
    keyframes,
    content: check(call, 'the content', content, callback) as KeyframeProps['content'],
  };
}

const phasesRule = rule('an array with at least one phase', (value) => Array.isArray(value) && value.length > 0);

/** Reads `(phases, options?, content, animation?)`. `adapt` turns the content into a function of the phase alone. */
export function phaseProps<Given>(
  call: string,
  [phases, ...rest]: unknown[],
  adapt: (content: Given) => PhaseProps['content'],
): PhaseProps {
  const rules = { trigger: watchedRule, advance: oneOf('cycle', 'step'), animation: callback };
  const options = checkOptions(call, (isPlainObject(rest[0]) ? rest.shift() : {}) as PhaseProps, rules);
  refuseExtra(call, rest.slice(2));
  const animation = closureOrOption(call, 'animation', rest[1] as PhaseProps['animation'], options.animation);
  if (animation) check(call, 'the animation', animation, callback);
  if (options.advance && !('trigger' in options))
    fail(call, `advance is '${options.advance}' without a trigger`, 'Pass a trigger too');
  const content = adapt(check(call, 'the content', rest[0] as Given, callback));
  return {
    ...options,
    call,
    animation,
    content,
    phases: check(call, 'the list of phases', phases as unknown[], phasesRule),
  };
}
