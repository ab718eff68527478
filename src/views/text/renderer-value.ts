import { instanceOf, type Rule } from '../../errors/rules.js';
import type { View } from '../view.js';

/** A way of drawing text, with its props, ready for `.textRenderer()`. Make one with `textRenderer`. */
export class TextRenderer {
  declare private readonly isTextRenderer: true;

  /** @internal */
  constructor(/** @internal */ readonly apply: (content: View) => View) {}
}

export const rendererRule: Rule = instanceOf(
  TextRenderer,
  'a renderer called with its props, as in wave({ time }), where wave = textRenderer((layout, context, props) => …)',
);
