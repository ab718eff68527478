import { type Outline, transformOutline } from '../../geometry/outline.js';
import { rectOutline } from '../../geometry/outline-shapes.js';
import type { Size } from '../../geometry/point.js';
import { type Rect, rect, translate } from '../../geometry/rect.js';
import { compose, invert, scaling, translation } from '../../geometry/transform.js';
import { angularStops, canvasStops, type Stop } from '../../paint/gradient-stops.js';
import type { GradientPaint } from '../../paint/paint.js';
import { paintKey, STENCIL_INK } from '../../paint/paint.js';
import { cssColor } from '../../paint/rgba.js';
import { cached } from '../keys.js';
import { fillConic } from '../software/conic.js';
import { hasConicGradient } from './backend.js';
import type { GradientDrawer } from './ink.js';
import { drawMasked } from './mask.js';
import type { Target, TargetPainter } from './target.js';
import { drawTinted } from './tinted-mask.js';

interface Ramp {
  /** Equal for gradients that look the same in frames of one size. */
  readonly id: number;
  readonly stops: readonly Stop[];
  readonly startRadians: number;
}

const MOST_RAMPS = 256;
const ramps = new WeakMap<GradientPaint, Ramp>();
/** Each run of a body makes its gradients anew, and finding the stops is slow, so equal ones share them. */
const rampsByValue = new Map<string, Ramp>();
let rampsMade = 0;

function makeRamp({ kind, stops, space, geometry }: GradientPaint): Ramp {
  const turn = kind === 'angular' ? angularStops(stops, space, geometry[2], geometry[3]) : { stops, startRadians: 0 };
  return { id: rampsMade++, startRadians: turn.startRadians, stops: canvasStops(turn.stops, space) };
}

/** The stops that make a canvas blend as SwiftUI does. */
function rampOf(paint: GradientPaint): Ramp {
  let ramp = ramps.get(paint);
  if (!ramp) {
    ramp = cached(rampsByValue, MOST_RAMPS, paintKey(paint), () => makeRamp(paint));
    ramps.set(paint, ramp);
  }
  return ramp;
}

const recolored = (target: Target, { stops }: Ramp): Stop[] =>
  stops.map(({ location, color }) => ({ location, color: target.recolored(color) }));

/** A canvas paints nothing between equal radii, where SwiftUI shows a hard edge. */
const HAIR = 1e-2;

function canvasGradient(painter: Target, paint: GradientPaint, size: Size, zoom: number): CanvasGradient | string {
  const width = size.width * zoom;
  const height = size.height * zoom;
  const { context } = painter;
  const ramp = rampOf(paint);
  const [unitX, unitY, third, fourth] = paint.geometry;
  const x = unitX * width;
  const y = unitY * height;
  let gradient: CanvasGradient;
  if (paint.kind === 'linear') {
    if (third * width === x && fourth * height === y)
      return cssColor(painter.recolored(paint.stops[paint.stops.length - 1].color));
    gradient = context.createLinearGradient(x, y, third * width, fourth * height);
  } else if (paint.kind === 'radial') {
    const [start, end] = [Math.max(0, third * zoom), Math.max(0, fourth * zoom)];
    gradient = context.createRadialGradient(x, y, start, x, y, end === start ? end + HAIR : end);
  } else gradient = context.createConicGradient(ramp.startRadians, x, y);
  for (const { location, color } of recolored(painter, ramp)) gradient.addColorStop(location, cssColor(color));
  return gradient;
}

/** An elliptical gradient is a radial one in a square frame that is then squashed. */
function fillElliptical(
  painter: TargetPainter,
  outline: Outline,
  { x, y, width, height }: Rect,
  paint: GradientPaint,
  eoFill: boolean,
): void {
  const squash = height / width;
  if (!(squash > 0 && squash < Infinity)) return;
  const radial: GradientPaint = {
    ...paint,
    kind: 'radial',
    geometry: paint.geometry.map((value, at) => (at < 2 ? value : value * width)),
  };
  const square = rect(0, 0, width, width);
  const draw = (): void => painter.fill(transformOutline(outline, scaling(1, 1 / squash)), square, radial, eoFill);
  painter.transform({ ...scaling(1, squash), tx: x, ty: y }, { bounds: square, key: null, draw });
}

/** Fills a whole layer with a gradient that a canvas has no style for. An angular one is made in software. */
function floodGradient(layer: TargetPainter, paint: GradientPaint, frame: Rect): void {
  const { x, y, width, height } = frame;
  if (paint.kind === 'elliptical') {
    fillElliptical(layer, rectOutline(translate(layer.visible, -x, -y)), frame, paint, false);
    return;
  }
  const toLocal = invert(compose(layer.matrix, translation(x, y)));
  if (!toLocal) return;
  const ramp = rampOf(paint);
  const pixels = layer.context.createImageData(layer.area.width, layer.area.height);
  fillConic(
    pixels,
    toLocal,
    { x: paint.geometry[0] * width, y: paint.geometry[1] * height },
    ramp.startRadians,
    recolored(layer, ramp),
  );
  layer.context.putImageData(pixels, 0, 0);
}

export const GRADIENT_DRAWER: GradientDrawer = {
  lookOf: (paint) => rampOf(paint).id,
  canvasGradient,
  isLacking: ({ kind }, backend) => kind === 'elliptical' || (kind === 'angular' && !hasConicGradient(backend)),
  fillElliptical,
  drawThrough: (painter, bounds, paint, frame, draw) =>
    drawMasked(
      painter,
      bounds,
      (stencil) => draw(stencil, STENCIL_INK),
      (layer) => floodGradient(layer, paint, frame),
    ),
  drawTinted,
};
