import { either, instanceOf, oneOf, type Rule } from '../errors/rules.js';
import { Value } from '../tree/same-value.js';

/** What a `ScrollTransitionConfiguration` is known by. Naming that class here would put it in every page. */
export class ScrollStyleValue extends Value {}

export const scrollStyleRule: Rule = either(
  oneOf('interactive', 'animated', 'identity'),
  instanceOf(ScrollStyleValue, 'a ScrollTransitionConfiguration'),
);
