import type { Outline } from '../geometry/outline.js';
import type { Rect } from '../geometry/rect.js';
import { brightnessMatrix, saturationMatrix } from '../paint/color-matrix.js';
import { type Paint, solid } from '../paint/paint.js';
import { cssColor, rgbaFromHex } from '../paint/rgba.js';
import type { GradientDrawer } from '../render/canvas/ink.js';
import { together } from '../render/drawings.js';
import type { Drawable } from '../render/painter.js';
import { ShapeDrawing } from '../render/shape-drawing.js';
import { toStroke } from '../shapes/stroke-style.js';

const BLUR = 6;
const LIGHT = [saturationMatrix(1.4), brightnessMatrix(0.05)];
const RIM_LINE = toStroke('glassEffect', { lineJoin: 'round', lineWidth: 1.2 });
/** Keeps the rim in sight over white. */
const SHADE = solid(rgbaFromHex(0, 0.07));

/** The rim is white throughout, so a canvas blends its stops as they are, and glass needs none of a gradient's code. */
const RIM_DRAWER: GradientDrawer = {
  lookOf: () => 'rim',
  canvasGradient(target, { geometry, stops }, { width, height }): CanvasGradient {
    const [x, y, endX, endY] = geometry.map((unit, at) => unit * (at % 2 ? height : width));
    const gradient = target.context.createLinearGradient(x, y, endX, endY);
    for (const { location, color } of stops) gradient.addColorStop(location, cssColor(target.recolored(color)));
    return gradient;
  },
};

/** Lit from the top left, with a weaker reflection opposite. */
const RIM: Paint = {
  kind: 'linear',
  type: RIM_DRAWER,
  space: 'device',
  geometry: [0.25, 0, 0.75, 1],
  stops: [0.95, 0.2, 0.2, 0.65].map((opacity, index) => ({
    location: index / 3,
    color: rgbaFromHex(0xffffff, opacity),
  })),
};

/** A pane of glass. Its outline is relative to the frame's origin. */
export function glassDrawing(outline: Outline, frame: Rect, tint: Paint): Drawable {
  const shade = new ShapeDrawing(outline, frame, SHADE, { ...RIM_LINE, lineWidth: 2.6 });
  return together([
    { bounds: shade.bounds, key: null, draw: (painter) => painter.backdrop(outline, frame, BLUR, LIGHT) },
    new ShapeDrawing(outline, frame, tint),
    shade,
    new ShapeDrawing(outline, frame, RIM, RIM_LINE),
  ]);
}
