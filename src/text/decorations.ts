import type { Outline } from '../geometry/outline.js';
import { useTypeface } from '../render/canvas/typeface.js';
import type { Run } from './run.js';

/** In em. A canvas does not tell a font's own figures, and these are the system font's. */
const THICKNESS = 0.06;
const UNDERLINE_TOP = 0.14;
/** Half the x-height, in cap heights. */
const STRIKE_MIDDLE = 0.38;
/** No backend need make a wider surface. */
const MOST_COLUMNS = 16_384;

/** For each column of a band of pixels, whether a glyph has ink there. It finds out by drawing them. */
function inkedColumns(glyphs: readonly Run[], left: number, top: number, columns: number, rows: number): boolean[] {
  const inked: boolean[] = [];
  if (!(columns > 0 && columns <= MOST_COLUMNS)) return inked;
  const { backend, scale } = glyphs[0].span.font.typesetter.pipeline;
  const zoom = backend.textMagnification;
  const { context } = backend.createSurface(columns, rows);
  useTypeface(backend, context, glyphs[0].face);
  context.setTransform(scale / zoom, 0, 0, scale / zoom, -left, -top);
  for (const { text, x, y } of glyphs) context.fillText(text, x * zoom, y * zoom);
  const { data } = context.getImageData(0, 0, columns, rows);
  for (let at = 0; at < columns * rows; at++) inked[at % columns] ||= data[4 * at + 3] > 64;
  return inked;
}

/** A run's underline or strikethrough, on whole pixels. An underline keeps its own thickness clear of descenders. */
export function decorationOutline(run: Run, glyphs: readonly Run[], pattern: string, isStrike: boolean): Outline {
  const { face, capHeight, typesetter } = run.span.font;
  const { scale } = typesetter.pipeline;
  const toPixels = (length: number): number => Math.round(length * scale);
  const rows = Math.max(1, toPixels(THICKNESS * face.size));
  const top = toPixels(run.y + (isStrike ? -STRIKE_MIDDLE * capHeight - rows / scale / 2 : UNDERLINE_TOP * face.size));
  const left = toPixels(run.x - run.inset);
  const right = toPixels(run.x - run.inset + run.width);
  const inked = isStrike || !glyphs[0] ? [] : inkedColumns(glyphs, left, top, right - left, rows);
  const coords: number[] = [];
  for (let column = left, start = left; column <= right; column++) {
    const isNearInk = inked.slice(Math.max(0, column - left - rows), column - left + rows + 1).includes(true);
    if (column < right && !isNearInk && pattern.at(Math.floor(column / rows) % pattern.length) === '1') continue;
    if (column > start) coords.push(start, top, column, top, column, top + rows, start, top + rows);
    start = column + 1;
  }
  return { verbs: 'MLLLZ'.repeat(coords.length / 8), coords: coords.map((pixels) => pixels / scale) };
}
