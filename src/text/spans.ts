import type { Paint } from '../paint/paint.js';
import type { Style } from '../styles/style.js';
import type { EnvironmentReader } from '../tree/environment.js';
import { sameValue } from '../tree/same-value.js';
import { fontOf, type LineStyle, type TextLook, textKey } from './text-environment.js';
import type { SetFont, Typesetter } from './typesetter.js';

/** A text as it was written: a string or several texts, with whatever was set on it directly. */
export interface TextTree<Content = string | readonly TextTree<unknown>[]> extends TextLook {
  readonly text: Content;
  readonly style?: Style;
  /** The values of `customAttribute`, by their kinds' numbers. */
  readonly attributes?: Readonly<Record<number, unknown>>;
}

/** One string of a text, with all that it or the texts round it have had set. */
export type TextPart = TextTree<string>;

export interface Decoration {
  readonly pattern: string;
  /** Undefined for the paint of the text. */
  readonly paint: Paint | undefined;
}

/** A stretch of a text that looks the same throughout. */
export interface Span {
  text: string;
  readonly font: SetFont;
  /** Its offset in the whole text. */
  readonly start: number;
  /** The index of its first part, whose paint it has. */
  readonly part: number;
  /** Its underline and its strikethrough; null if it has neither. */
  readonly decorations: readonly (Decoration | null)[] | null;
  readonly attributes: TextTree['attributes'];
}

/** It does not recurse, since texts that were joined one by one nest as deep as they are many. */
export function partsOf(tree: TextTree): TextPart[] {
  if (typeof tree.text === 'string') return [tree as TextPart];
  const parts: TextPart[] = [];
  for (const waiting = [tree]; waiting.length > 0; ) {
    const outer = waiting.pop() as TextTree;
    if (typeof outer.text === 'string') parts.push(outer as TextPart);
    else
      for (const own of [...outer.text].reverse() as TextTree[]) {
        const attributes = outer.attributes ? { ...outer.attributes, ...own.attributes } : own.attributes;
        waiting.push({ ...outer, ...own, attributes });
      }
  }
  return parts;
}

const decorationOf = (line: LineStyle | null | undefined, environment: EnvironmentReader): Decoration | null =>
  line ? { pattern: line.pattern, paint: line.style?.resolve(environment) } : null;

/** Neighbours that look the same become one span, so that they are kerned and joined as if they had been one string. */
export function spansOf(
  parts: readonly TextPart[],
  paints: readonly Paint[],
  environment: EnvironmentReader,
  typesetter: Typesetter,
): Span[] {
  const settings = environment.read(textKey);
  let spans: Span[] = [];
  let start = 0;
  for (let part = 0; part < parts.length; part++) {
    const own = parts[part];
    const { attributes, underline = settings.underline, strikethrough = settings.strikethrough } = own;
    const { textCase = settings.textCase } = own;
    const text = textCase ? own.text[textCase === 'uppercase' ? 'toUpperCase' : 'toLowerCase']() : own.text;
    const last = part > 0 ? spans[spans.length - 1] : undefined;
    if (last && !text) continue;
    const font = typesetter.set(fontOf(settings, own));
    const decorations =
      underline || strikethrough ? [underline, strikethrough].map((line) => decorationOf(line, environment)) : null;
    if (
      last?.font === font &&
      sameValue([paints[last.part], last.decorations, last.attributes], [paints[part], decorations, attributes])
    )
      last.text += text;
    else {
      const span: (typeof spans)[number] = { text, font, start, part, decorations, attributes };
      // An array that has grown by `push` keeps room for 16 more, and most texts have one span.
      if (last) spans.push(span);
      else spans = [span];
    }
    start += text.length;
  }
  return spans;
}
