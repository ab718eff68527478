import { type Rule, rule } from '../errors/rules.js';
import { type ColorStyle, type PaintSource, SchemeStyle } from './style.js';

/** A colour, as modifiers such as `shadow` take it. */
export interface ColorSource extends PaintSource {
  /** Keeps a gradient from passing for a colour in the published types. */
  readonly isColor: true;
  /** @internal */
  readonly style: ColorStyle;
}

export const colorRule: Rule = rule("a colour such as Color.blue or Color('#f80')", (value) => {
  const style = (value as PaintSource | undefined)?.style;
  return style instanceof SchemeStyle && style.light.kind === 'color';
});
