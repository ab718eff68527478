import type { Size } from '../geometry/point.js';
import { area, containsRect, intersection, outset, type Rect, rect, roundOut } from '../geometry/rect.js';
import type { Surfaces } from '../render/canvas/surface.js';
import type { Bitmap, BitmapRequest, Rendition } from '../render/painter.js';

/** Draws one region, in pixels, of a picture that has this size in all. It gives a canvas of any size for that region. */
export type DrawVector = (backend: Surfaces, size: Size, region: Rect) => unknown;

/** A picture larger than this is drawn only round the part that shows. */
const MOST_PIXELS = 8 << 20;
const LONGEST_SIDE = 8192;
const GRID = 256;
/** What one picture may keep, beside its latest drawing. */
const BUDGET = 8 << 20;
const MOST_KEPT = 12;
const STEPS_AN_OCTAVE = 4;

/** A whole number of pixels is drawn pixel for pixel. Other lengths come in motion, and share a few steps. */
function pixelsFor(length: number): number {
  if (Math.abs(length - Math.round(length)) < 0.01) return Math.max(1, Math.round(length));
  return Math.ceil(2 ** (Math.ceil(Math.log2(Math.max(1, length)) * STEPS_AN_OCTAVE) / STEPS_AN_OCTAVE));
}

interface Kept extends Size {
  readonly region: Rect;
  readonly rendition: Rendition;
}

/** The pixels to draw of a picture, so that the `visible` part is covered, and so is a little motion. */
function regionOf({ width, height }: Size, visible: Rect): { needed: Rect; region: Rect } {
  const whole = rect(0, 0, width, height);
  if (area(whole) <= MOST_PIXELS && Math.max(width, height) <= LONGEST_SIDE) return { needed: whole, region: whole };
  const shown = rect(visible.x * width, visible.y * height, visible.width * width, visible.height * height);
  const needed = intersection(outset(shown, 2), whole);
  const cells = roundOut(rect(needed.x / GRID, needed.y / GRID, needed.width / GRID, needed.height / GRID));
  const region = rect(cells.x * GRID, cells.y * GRID, cells.width * GRID, cells.height * GRID);
  return { needed, region: intersection(region, whole) };
}

/** A picture that is drawn afresh for each size that it is shown at, and so is always sharp. */
export function vectorBitmap(natural: Size, draw: DrawVector): Bitmap {
  const kept: Kept[] = [];
  const render = (request: BitmapRequest): Rendition => {
    const size = { width: pixelsFor(request.width), height: pixelsFor(request.height) };
    const { width, height } = size;
    const { needed, region } = regionOf(size, request.visible);
    // Under a strong shear, the part that shows has far more pixels than the screen.
    if (area(region) > 8 * MOST_PIXELS || Math.max(region.width, region.height) > 2 * LONGEST_SIDE)
      return render({ ...request, width: request.width / 2, height: request.height / 2 });
    const found = kept.find((one) => one.width === width && one.height === height && containsRect(one.region, needed));
    if (found) return found.rendition;
    const part = rect(region.x / width, region.y / height, region.width / width, region.height / height);
    while (kept.length >= MOST_KEPT || kept.reduce((sum, one) => sum + area(one.region), 0) > BUDGET) kept.shift();
    const rendition = { source: draw(request.backend, size, region), part };
    kept.push({ width, height, region, rendition });
    return rendition;
  };
  return { ...natural, source: null, render };
}
