import { instanceOf, type Rule } from '../errors/rules.js';
import type { View } from './view.js';

/** A modifier with its props, ready for `.modifier()`. Make one with `modifier`. */
export class Modifier {
  declare private readonly isModifier: true;
  /** @internal */
  readonly apply: (content: View) => View;

  /** @internal */
  constructor(apply: (content: View) => View) {
    this.apply = apply;
  }
}

export const modifierRule: Rule = instanceOf(Modifier, 'a modifier called with its props, as in glow({ radius: 4 })');
