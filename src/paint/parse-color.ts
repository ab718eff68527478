import parse from 'color-parse';
import { clamp } from '../geometry/point.js';
import { CSS_SPACES } from './css-spaces.js';
import { type Rgba, rgbaFromHex } from './rgba.js';

const NUMBER = '[+-]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:e[+-]?\\d+)?';
const VALUE = `(?:${NUMBER}%?|none)`;
const HUE = `(?:${NUMBER}(?:deg|g?rad|turn)?|none)`;
const REST = `(?:(?: ${VALUE}){2}(?:/${VALUE})?|(?:,${VALUE}){2,3})`;

/** The parser alone would take typos such as `rgb(1 2 3x)` and notations that are not CSS. */
const CSS_SYNTAX = new RegExp(
  `^(?:#?\\w+|(?:(?:rgba?|(?:ok)?lab)\\(|color\\((?!rgb|h|l|ok)[\\w-]+ )${VALUE}${REST}\\)|` +
    `(?:hsla?|hwb)\\(${HUE}${REST}\\)|(?:ok)?lch\\(${VALUE} ${VALUE} ${HUE}(?:/${VALUE})?\\))$`,
);

/** Reads any absolute CSS colour. Null for anything else, `currentcolor` and `calc()` included. */
export function parseColor(text: string): Rgba | null {
  // The commonest form spares a page's first frame the compiling of the long pattern.
  if (/^#[\da-f]{6}$/i.test(text)) return rgbaFromHex(Number.parseInt(text.slice(1), 16));
  const tidy = text
    .trim()
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/ ?([,/)]) ?|(\() /g, '$1$2');
  // The parser looks names up in a plain object, where it would find `constructor`.
  if (!CSS_SYNTAX.test(tidy) || tidy in Object.prototype) return null;
  const { space, values, alpha } = parse(tidy);
  if (!space || !Object.hasOwn(CSS_SPACES, space) || !values.every(Number.isFinite)) return null;
  return CSS_SPACES[space](values[0], values[1], values[2], clamp(alpha, 0, 1));
}
