import { area, intersection, type Rect, rect, ZERO_RECT } from '../../geometry/rect.js';
import { STENCIL_INK } from '../../paint/paint.js';
import type { Drawable } from '../painter.js';
import type { Pixels } from '../software/pixels.js';
import { type Atlas, PHASES, stamp, straighten } from '../software/stamp.js';
import { wordsOf } from '../software/words.js';
import type { CanvasPainter } from './canvas-painter.js';
import { type Die, type Stamp, StampCollector } from './stamp-collector.js';

/** A run of fewer shapes, or with more pixels to each, is not worth a layer. */
const FEWEST_STAMPS = 96;
const MOST_PIXELS_A_STAMP = 1200;
/** An atlas costs about as much as drawing this many shapes directly. */
const STAMPS_AN_ATLAS = 96;

/** The canvas itself draws the coverage, so a stamp looks like the shape drawn directly. */
function makeAtlas(painter: CanvasPainter, { outline, style, matrix, cell }: Die): Atlas {
  const layer = painter.openLayer(rect(0, 0, PHASES * cell.width, PHASES * cell.height)) as CanvasPainter;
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
  const coverage = new Uint8Array(wordsOf(layer.readPixels()).map((word) => word >>> 24));
  layer.close();
  return { cellWidth: cell.width, cellHeight: cell.height, coverage };
}

function boundsOf(stamps: readonly Stamp[]): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { die, x, y } of stamps) {
    const column = Math.floor(x / PHASES);
    const row = Math.floor(y / PHASES);
    left = Math.min(left, column);
    top = Math.min(top, row);
    right = Math.max(right, column + die.cell.width);
    bottom = Math.max(bottom, row + die.cell.height);
  }
  return rect(left, top, right - left, bottom - top);
}

/** Returns false, having drawn nothing, if the canvas would be quicker. */
function drawStamps(painter: CanvasPainter, stamps: readonly Stamp[]): boolean {
  if (stamps.length < FEWEST_STAMPS) return false;
  const region = intersection(boundsOf(stamps), painter.area);
  const dies = new Set<Die>();
  for (const { die } of stamps) dies.add(die);
  if (region.width === 0 || area(region) > MOST_PIXELS_A_STAMP * stamps.length) return false;
  if (dies.size * STAMPS_AN_ATLAS > stamps.length) return false;
  const { sprites } = painter;
  const atlases = new Map(
    [...dies].map((die) => [
      die,
      sprites.data(
        die.key,
        () => makeAtlas(painter, die),
        (atlas) => atlas.coverage.length / 4,
      ),
    ]),
  );
  const write = (band: Pixels, bandTop: number): void => {
    const words = wordsOf(band).fill(0);
    const { width, height } = band;
    const left = PHASES * region.x;
    const top = PHASES * (region.y + bandTop);
    for (const { die, x, y, color } of stamps) {
      const isInBand = y - top < PHASES * height && y - top > -PHASES * die.cell.height;
      if (isInBand) stamp(words, width, atlases.get(die) as Atlas, x - left, y - top, color);
    }
    straighten(band);
  };
  if (painter.isBlank) {
    painter.writePixels(region, write);
    return true;
  }
  const layer = painter.openLayer(region) as CanvasPainter;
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
export function drawSeries(painter: CanvasPainter, items: readonly Drawable[]): void {
  let drawn = 0;
  const drawUpTo = (end: number): void => {
    while (drawn < end) items[drawn++].draw(painter);
  };
  if (items.length >= FEWEST_STAMPS && painter.operation === 'source-over') {
    const collector = new StampCollector(painter);
    const { stamps } = collector;
    // Giving up after many short runs keeps the looking from slowing down content of other kinds.
    for (let at = 0, misses = 0; at <= items.length && misses < 8; at++) {
      const before = stamps.length;
      items[at]?.draw(collector);
      if (!collector.hasDeclined && at < items.length) continue;
      stamps.length = before;
      if (drawStamps(painter, stamps)) [drawn, misses] = [at, 0];
      else misses++;
      drawUpTo(Math.min(at + 1, items.length));
      stamps.length = 0;
      collector.hasDeclined = false;
    }
  }
  drawUpTo(items.length);
}
