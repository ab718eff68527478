import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { rule, string } from '../../errors/rules.js';
import { type ShapeStyle, styleOf } from '../../styles/style.js';
import type { TextTree } from '../../text/spans.js';
import { TextBox } from '../../text/text-box.js';
import { View } from '../view.js';
import { attributeRule, type TextAttribute } from './text-attribute.js';

/** Text. Its font and colour modifiers return a text too, which can be joined to others. */
export class TextView extends View {
  declare readonly isText: true;

  /** @internal Settings that it already has stay, since the innermost modifier wins. */
  restyle(changes: Partial<TextTree>): Text {
    return new TextView(TextBox, { ...changes, ...(this.props as TextTree) });
  }

  /** Marks this text, so that a `textRenderer` can tell its runs from others. */
  customAttribute(attribute: TextAttribute<unknown>): Text {
    const { kind, value } = check('customAttribute', 'the attribute', attribute, attributeRule);
    const own = this.props as TextTree;
    return new TextView(TextBox, { ...own, attributes: { [kind]: value, ...own.attributes } });
  }

  /** Sets the paint of this text. */
  override foregroundStyle(style: ShapeStyle, ...lowerLevels: (ShapeStyle | undefined)[]): Text {
    refuseExtra('foregroundStyle', lowerLevels);
    return this.restyle({ style: styleOf('foregroundStyle', style) });
  }
}

/** A paragraph of text. */
export interface Text extends TextView {}

type Part = string | number | Text;

const partRule = rule(
  'a string, a finite number or a Text. For a state, pass its .value',
  (part) => typeof part === 'string' || Number.isFinite(part) || part instanceof TextView,
);

const treeOf = (label: string, part: Part): TextTree =>
  check('Text', label, part, partRule) instanceof TextView
    ? ((part as Text).props as TextTree)
    : { text: String(part) };

/** Shows text, wrapped to the width it is offered. Several parts join into one paragraph, each in its own style. */
export function Text(
  ...parts: [string | number | Text, ...(string | number | Text)[]] | [options: { verbatim: string }]
): Text {
  const first = parts[0];
  if (parts.length === 1 && typeof first === 'string') return new TextView(TextBox, { text: first });
  if (parts.length === 1 && isPlainObject(first) && 'verbatim' in first)
    return Text(checkOptions('Text', first as { verbatim: string }, { verbatim: string }, ['verbatim']).verbatim);
  const tree = treeOf('the text', first as Part);
  return new TextView(TextBox, parts.length > 1 ? { text: parts.map((part) => treeOf('a part', part as Part)) } : tree);
}
