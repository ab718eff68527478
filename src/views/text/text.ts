import { check } from '../../errors/check.js';
import { rule } from '../../errors/rules.js';
import { type ShapeStyle, styleOf } from '../../styles/style.js';
import { TextBox, type TextSpan } from '../../text/text-box.js';
import { View } from '../view.js';

/** Text. Its font and colour modifiers return a text too, which can be joined to others. */
export class TextView extends View {
  declare readonly isText: true;

  /** @internal Settings that a span already has stay, since the innermost modifier wins. */
  restyle(changes: Partial<TextSpan>): Text {
    return new TextView(
      TextBox,
      (this.props as TextSpan[]).map((span) => ({ ...changes, ...span })),
    );
  }

  /** Sets the paint of this text. */
  override foregroundStyle(style: ShapeStyle): Text {
    return this.restyle({ style: styleOf('foregroundStyle', style) });
  }
}

/** A paragraph of text. */
export interface Text extends TextView {}

const partRule = rule(
  'a string, a finite number or a Text. For a state, pass its .value',
  (part) => typeof part === 'string' || Number.isFinite(part) || part instanceof TextView,
);

/** Shows text, wrapped to the width it is offered. Several parts join into one paragraph, each in its own style. */
export function Text(...parts: [string | number | Text, ...(string | number | Text)[]]): Text {
  check('Text', 'the text', parts[0], partRule);
  const spans = parts.flatMap((part): TextSpan[] =>
    check('Text', 'a part', part, partRule) instanceof TextView
      ? ((part as Text).props as TextSpan[])
      : [{ text: String(part) }],
  );
  return new TextView(TextBox, spans);
}
