import { graphemeEnds, lineBreaking } from '../../src/text/boundaries.js';
import { bidi, StyledText } from '../../src/text/styled-text.js';
import { textKey } from '../../src/text/text-environment.js';
import { TextSetter } from '../../src/text/text-layout.js';

await Promise.all([lineBreaking.load(), bidi.load()]);

/** How many characters have been measured. */
export const work = { measured: 0 };

/** Every grapheme is one point wide, and every line ten tall. */
const font = {
  ascent: 8,
  descent: 2,
  leading: 0,
  rise: 0,
  spec: { spacing: 0 },
  typesetter: { limits: {} },
  roughWidth: (text) => font.width(text),
  width(text) {
    work.measured += text.length;
    return graphemeEnds(text.replace(/\u200f/g, '')).length;
  },
};

/** Lays out strings as spans of different styles. */
export function set(parts, width, style = {}, height = null, isSliced = false) {
  let end = 0;
  const spans = [parts].flat().map((text, part) => {
    end += text.length;
    return { text, font, part, start: end - text.length, decorations: null };
  });
  const setter = new TextSetter(new StyledText(spans, isSliced), { ...textKey.defaultValue, ...style }, 1, false);
  return setter.layOut({ width, height });
}

/** The letters of each line's runs, from left to right. */
export function runsOf({ runs, height }) {
  const lines = Array.from({ length: height / 10 }, () => []);
  for (const run of runs) lines[(run.y - 8) / 10].push(run);
  return lines;
}

export const linesOf = (...parts) => runsOf(set(...parts)).map((runs) => runs.map(({ letters }) => letters).join(''));
