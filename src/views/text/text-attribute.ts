import { instanceOf, type Rule } from '../../errors/rules.js';
import type { AttributeKind } from '../../graphics/text-parts.js';
import type { Factory } from '../animation/animatable-props.js';

/** A mark for `customAttribute`, with its props. */
export class TextAttribute<Props> {
  declare private readonly props: Props;

  /** @internal */
  constructor(
    /** @internal */ readonly kind: number,
    /** @internal */ readonly value: Props,
  ) {}
}

/** Call it to make a mark for `customAttribute`, and pass it to `run.attribute` to read that back. */
export type TextAttributeKind<Props> = Factory<Props, TextAttribute<Props>> & AttributeKind<Props>;

export const attributeRule: Rule = instanceOf(
  TextAttribute,
  'an attribute called with its props, as in Emphasis(), where Emphasis = textAttribute()',
);

let kindsMade = 0;

/** Defines a kind of mark for parts of a text, which a `textRenderer` can draw in a way of its own. */
export function textAttribute<Props = Record<never, never>>(): TextAttributeKind<Props> {
  const id = kindsMade++;
  const make = (props = {} as Props): TextAttribute<Props> => new TextAttribute(id, props);
  return Object.assign(make, { id }) as TextAttributeKind<Props>;
}
