import { isEmpty, type Rect, translate } from '../../geometry/rect.js';
import { isGradient, type Paint, STENCIL_INK, solid } from '../../paint/paint.js';
import { rgbaFromHex } from '../../paint/rgba.js';
import { reachOf } from '../canvas/text.js';
import { factsOf } from '../outline-facts.js';
import type { TextLine, TextMotion } from '../painter.js';
import type { Pixels } from '../software/pixels.js';
import { recolorPixels } from '../software/recolor.js';
import { wordsOf } from '../software/words.js';
import { addPixels, drawAsBitmap, isBlank, rasterise } from './bitmaps.js';
import { escaped } from './markup.js';
import { paintAttributes } from './paints.js';
import type { SvgTarget } from './target.js';

const WHITE_INK = solid(rgbaFromHex(0xffffff));
const DIRECTION_CONTROLS = /[\u200e\u200f\u202a-\u202e]/g;

/** The pixels of glyphs that have colours of their own, as emoji do: those that look the same in any ink. */
function colorGlyphs(target: SvgTarget, line: TextLine, frame: Rect, region: Rect): Pixels | null {
  if (line.face.family === null && /^[ -~]*$/.test(line.text)) return null;
  const plain = target.with({ matrices: [], mode: 'normal' });
  const [dark, light] = [STENCIL_INK, WHITE_INK].map((ink) =>
    rasterise(plain, region, (painter) => painter.text(line, frame, ink)),
  );
  const [words, others] = [wordsOf(dark), wordsOf(light)];
  for (let at = 0; at < words.length; at++) if (words[at] !== others[at]) words[at] = 0;
  return isBlank(dark) ? null : dark;
}

/** Where a canvas puts the baseline of upright text at rest: on a whole pixel. */
function baselineOf({ matrix, document }: SvgTarget, y: number, motion?: TextMotion): number {
  if (matrix.b !== 0 || motion?.isMoving || document.host.backend.movingText === 'free') return y;
  const pixel = document.scale * (matrix.d * y + matrix.ty);
  return y + (Math.round(pixel) - pixel) / (document.scale * matrix.d);
}

/** Text is written as its outlines, which need no font, with its words as a label. */
export function drawText(target: SvgTarget, line: TextLine, frame: Rect, paint: Paint, motion?: TextMotion): void {
  const { host } = target.document;
  const reach = translate(reachOf(line), frame.x, frame.y);
  const region = target.regionOf(reach);
  if (isEmpty(region)) return;
  const colored = colorGlyphs(target, line, frame, region);
  if (colored && host.tracesColorGlyphs) {
    drawAsBitmap(target, reach, (painter) => painter.text(line, frame, paint, motion));
    return;
  }
  const outline = host.outlineOf(line);
  const origin = { x: frame.x + line.x, y: baselineOf(target, frame.y + line.y, motion) };
  const label = escaped(line.text.replace(DIRECTION_CONTROLS, ''));
  const attributes = { role: 'img', 'aria-label': label, ...paintAttributes(target, 'fill', paint, frame, origin) };
  if (!factsOf(outline).isBlank) target.add({ tag: target.path(outline, origin, attributes), bounds: region });
  if (!colored) return;
  const faded = target.with({ opacity: target.opacity * (isGradient(paint) ? 1 : paint.color.opacity) });
  if (target.isSilhouette || target.mode === 'destinationOut')
    for (const matrix of target.recolorings) recolorPixels(colored, matrix);
  addPixels(faded, colored, region);
}
