import { area, intersection, type Rect, rect, ZERO_RECT } from '../../geometry/rect.js';
import { STENCIL_INK } from '../../paint/paint.js';
import type { Drawable } from '../painter.js';
import type { Pixels } from '../software/pixels.js';
import { type Atlas, PHASE_BITS, PHASES, stamp, straighten } from '../software/stamp.js';
import { wordsOf } from '../software/words.js';
import { LARGEST_STAMP, packColor, type Stamp, StampCollector, type StampShape } from './stamp-collector.js';
import type { TargetPainter } from './target.js';
import { FEWEST_STAMPS } from './workspace.js';

/** A run with more pixels to each shape is not worth a layer. */
const MOST_PIXELS_A_STAMP = 1200;
/** An atlas costs about as much as drawing this many shapes directly. */
const STAMPS_AN_ATLAS = 96;

/**
 * The canvas itself draws the coverage, so a stamp looks like the shape drawn directly.
 * @onlyWith fill/4 stroke/4
 */
function makeAtlas(painter: TargetPainter, { outline, style, matrix, cell }: StampShape): Atlas {
  const layer = painter.openLayer(rect(0, 0, PHASES * cell.width, PHASES * cell.height)) as TargetPainter;
  layer.matrices = [];
  for (let phase = 0; phase < PHASES * PHASES; phase++) {
    const [column, row] = [phase % PHASES, Math.floor(phase / PHASES)];
    layer.matrix = {
      ...matrix,
      tx: column * (cell.width + 1 / PHASES) - cell.x,
      ty: row * (cell.height + 1 / PHASES) - cell.y,
    };
    if (typeof style === 'boolean') layer.fill(outline, ZERO_RECT, STENCIL_INK, style);
    else layer.stroke(outline, ZERO_RECT, STENCIL_INK, style);
  }
  const { data } = layer.readPixels();
  const coverage = new Uint8Array(data.length / 4);
  for (let at = 0; at < coverage.length; at++) coverage[at] = data[4 * at + 3];
  layer.close();
  return { cellWidth: cell.width, cellHeight: cell.height, coverage };
}

/** The pixels that the stamps cover, and the shapes that they use. */
function survey(stamps: readonly Stamp[]): { bounds: Rect; shapes: Set<StampShape> } {
  const shapes = new Set<StampShape>();
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let index = 0; index < stamps.length; index++) {
    const { shape, x, y } = stamps[index];
    left = Math.min(left, x >> PHASE_BITS);
    top = Math.min(top, y >> PHASE_BITS);
    right = Math.max(right, (x >> PHASE_BITS) + shape.cell.width);
    bottom = Math.max(bottom, (y >> PHASE_BITS) + shape.cell.height);
    shapes.add(shape);
  }
  return { bounds: rect(left, top, right - left, bottom - top), shapes };
}

/** Blends the stamps that touch a band. (left, top) is its corner, in PHASES-ths of a pixel. */
function stampBand(band: Pixels, stamps: readonly Stamp[], left: number, top: number): void {
  const words = wordsOf(band);
  const { width } = band;
  const above = top - PHASES * LARGEST_STAMP;
  const below = top + PHASES * band.height;
  for (let index = 0; index < stamps.length; index++) {
    const one = stamps[index];
    if (one.y > above && one.y < below)
      stamp(words, width, one.shape.atlas as Atlas, one.x - left, one.y - top, one.color, one.opacity);
  }
}

/** Returns false, having drawn nothing, if the canvas would be quicker. */
function drawStamps(painter: TargetPainter, stamps: readonly Stamp[]): boolean {
  if (stamps.length < FEWEST_STAMPS) return false;
  const { bounds, shapes } = survey(stamps);
  const region = intersection(bounds, painter.area);
  if (region.width === 0 || area(region) > MOST_PIXELS_A_STAMP * stamps.length) return false;
  if (shapes.size * STAMPS_AN_ATLAS > stamps.length) return false;
  for (const shape of shapes) {
    shape.atlas = painter.workspace.buffers.get(
      shape.key,
      () => makeAtlas(painter, shape),
      (atlas) => atlas.coverage.length / 4,
    );
  }
  painter.workspace.work += stamps.length + area(region) / 500;
  const { ground } = painter;
  const word = ground?.opacity ? packColor(ground) | 0xff000000 : 0;
  const write = (band: Pixels, bandTop: number): void => {
    wordsOf(band).fill(word);
    stampBand(band, stamps, (PHASES * region.x) | 0, (PHASES * (region.y + bandTop)) | 0);
    if (word === 0) straighten(band);
  };
  if (ground) {
    painter.writePixels(region, write);
    return true;
  }
  const layer = painter.openLayer(region) as TargetPainter;
  layer.writePixels(layer.area, write);
  // Each stamp has the opacity in its own colour already.
  const { opacity } = painter;
  painter.opacity = 1;
  painter.composite(layer);
  painter.opacity = opacity;
  return true;
}

/**
 * Draws items in order. A call to a canvas costs more than the pixels of a small shape do, so long runs of small plain
 * shapes are blended in software and reach the canvas as one picture.
 */
export function drawSeries(painter: TargetPainter, items: readonly Drawable[]): void {
  let drawn = 0;
  const drawUpTo = (end: number): void => {
    while (drawn < end) items[drawn++].draw(painter);
  };
  if (painter.operation === 'source-over' && painter.workspace.mode !== 'gpu') {
    const collector = new StampCollector(painter, FEWEST_STAMPS + items.length / STAMPS_AN_ATLAS);
    // Giving up after many short runs keeps the looking from slowing down content of other kinds.
    for (let misses = 0; drawn < items.length && misses < 8; ) {
      const end = collector.collectRun(items, drawn);
      if (drawStamps(painter, collector.stamps)) [drawn, misses] = [end, 0];
      else misses++;
      drawUpTo(Math.min(end + 1, items.length));
    }
  }
  drawUpTo(items.length);
}
