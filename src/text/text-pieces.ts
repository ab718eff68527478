import type { Point } from '../geometry/point.js';
import type { Drawable } from '../render/painter.js';
import type { ContentTransitionValue } from '../transitions/content-transition-key.js';
import type { Piece } from '../transitions/pieces.js';
import type { Run } from './run.js';
import { lookOf } from './text-drawing.js';
import type { TextLayout } from './text-layout.js';

/** The same for two texts with the same letters, looks and line breaks, however their colours divide them into runs. */
function contentKey(runs: readonly Run[], unit: number): string {
  let [key, look, baseline] = ['', '', 0];
  for (const run of [...runs].sort((a, b) => a.start - b.start)) {
    const [ownLook, ownBaseline] = [`\0${lookOf(run)}${run.face.size / unit}\0`, run.y + run.span.font.rise];
    key += (ownBaseline === baseline ? '' : '\n') + (ownLook === look ? '' : ownLook) + run.letters;
    [look, baseline] = [ownLook, ownBaseline];
  }
  return key.replace(/\u200d|\u200f/g, '');
}

/** Divides a layout as a content transition wants it. Pieces of different `variant`s are never the same piece. */
export function piecesOf(
  { runs, width, height }: TextLayout,
  mode: ContentTransitionValue['pieces'],
  variant: string,
  draw: (runs: readonly Run[], center: Point) => Drawable,
): Piece[] {
  const pieceOf = (own: readonly Run[], name: number, { x, y }: Point): Piece => {
    const size = own[0]?.face.size ?? 1;
    const key = `${variant}${name}${contentKey(own, mode === 'whole' ? 1 : size)}`;
    return { key, x: x - width / 2, y: y - height / 2, size, draw: (center) => draw(own, center) };
  };
  if (mode !== 'glyphs') return [pieceOf(runs, 0, { x: width / 2, y: height / 2 })];
  // Counting from the end keeps the units still when a number grows a digit. Right-to-left words are counted apart.
  const glyphs = runs.flatMap((run) => run.glyphs());
  const counts = [0, 0];
  return glyphs
    .reverse()
    .map((glyph) => pieceOf([glyph], glyph.direction?.[1] ? --counts[1] : ++counts[0], glyph))
    .reverse();
}
