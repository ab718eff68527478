import parse from 'color-parse';
import { clamp } from '../geometry/point.js';
import { mixIn } from './color-mix.js';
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

const MIX_METHOD = /^in ([\w-]+)(?: (shorter|longer|increasing|decreasing) hue)?$/;
const MIX_PART = new RegExp(`^(?:(${NUMBER})% ?)?(.+?)(?:(?: |(?<=\\)))(${NUMBER})%)?$`);

/** Splits at the commas that no bracket encloses. */
function splitList(text: string): string[] {
  const items = [''];
  let depth = 0;
  for (const letter of text) {
    depth += Number(letter === '(') - Number(letter === ')');
    if (letter === ',' && depth === 0) items.push('');
    else items[items.length - 1] += letter;
  }
  return items;
}

function parseMix(items: string[], isDark: boolean): Rgba | null {
  const [, space, way] = MIX_METHOD.exec(items.length === 2 ? 'in oklab' : (items.shift() as string)) ?? [];
  const [first, second] = items.map((item) => {
    const [, before, name = '', after] = MIX_PART.exec(item) ?? [];
    return { color: before && after ? null : parseColor(name, isDark), part: Number(before ?? after) / 100 };
  });
  if (!(space && items.length === 2 && first.color && second.color)) return null;
  const own = Number.isNaN(first.part) ? (Number.isNaN(second.part) ? 0.5 : 1 - second.part) : first.part;
  const other = Number.isNaN(second.part) ? 1 - own : second.part;
  if (Math.min(own, other) < 0 || Math.max(own, other) > 1) return null;
  const color = mixIn(space, way, first.color, second.color, other / (own + other) || 0);
  return color && { ...color, opacity: color.opacity * Math.min(1, own + other) };
}

/** Reads a CSS colour. Null for anything else, and for `currentcolor`, `var()`, `calc()` and relative colours. */
export function parseColor(text: string, isDark = false): Rgba | null {
  // The commonest form spares a page's first frame the compiling of the long pattern.
  if (/^#[\da-f]{6}$/i.test(text)) return rgbaFromHex(Number.parseInt(text.slice(1), 16));
  const tidy = text
    .trim()
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/ ?([,/)]) ?|(\() /g, '$1$2');
  const [, combiner, list] = /^(color-mix|light-dark)\((.*)\)$/.exec(tidy) ?? [];
  if (combiner === 'color-mix') return parseMix(splitList(list), isDark);
  if (combiner) {
    const both = splitList(list).map((item) => parseColor(item, isDark));
    return (both.length === 2 && both[0] && both[1] && both[Number(isDark)]) || null;
  }
  // The parser looks names up in a plain object, where it would find `constructor`.
  if (!CSS_SYNTAX.test(tidy) || tidy in Object.prototype) return null;
  const { space, values, alpha } = parse(tidy);
  if (!space || !Object.hasOwn(CSS_SPACES, space) || !values.every(Number.isFinite)) return null;
  return CSS_SPACES[space](values[0], values[1], values[2], clamp(alpha, 0, 1));
}
