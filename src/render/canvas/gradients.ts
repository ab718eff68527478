import type { Size } from '../../geometry/point.js';
import { invert } from '../../geometry/transform.js';
import { angularStops, canvasStops, type Stop } from '../../paint/gradient-stops.js';
import type { GradientPaint } from '../../paint/paint.js';
import { cssColor } from '../../paint/rgba.js';
import { fillConic } from '../software/conic.js';
import type { TargetPainter } from './target.js';

interface Ramp {
  readonly stops: readonly Stop[];
  readonly startRadians: number;
}

const ramps = new WeakMap<GradientPaint, Ramp>();

/** The stops that make a canvas blend as SwiftUI does, under the painter's colour effects. */
function rampOf(painter: TargetPainter, paint: GradientPaint): Ramp {
  let ramp = ramps.get(paint);
  if (!ramp) {
    const { kind, stops, space, geometry } = paint;
    const turn = kind === 'angular' ? angularStops(stops, space, geometry[2], geometry[3]) : { stops, startRadians: 0 };
    ramp = { ...turn, stops: canvasStops(turn.stops, space) };
    ramps.set(paint, ramp);
  }
  if (painter.matrices.length === 0) return ramp;
  return { ...ramp, stops: ramp.stops.map((stop) => ({ ...stop, color: painter.recolored(stop.color) })) };
}

/** A canvas paints nothing for a gradient of no length, where SwiftUI shows a hard edge. */
const HAIR = 1e-2;

/** The gradient for a frame at the origin, with all lengths multiplied by `zoom`. */
export function canvasGradient(painter: TargetPainter, paint: GradientPaint, size: Size, zoom: number): CanvasGradient {
  const width = size.width * zoom;
  const height = size.height * zoom;
  const { context } = painter;
  const { stops, startRadians } = rampOf(painter, paint);
  const [unitX, unitY, third, fourth] = paint.geometry;
  const x = unitX * width;
  const y = unitY * height;
  let gradient: CanvasGradient;
  if (paint.kind === 'linear') {
    const isPoint = third * width === x && fourth * height === y;
    gradient = context.createLinearGradient(x, y, third * width + (isPoint ? HAIR : 0), fourth * height);
  } else if (paint.kind === 'radial') {
    const [start, end] = [Math.max(0, third * zoom), Math.max(0, fourth * zoom)];
    gradient = context.createRadialGradient(x, y, start, x, y, end === start ? end + HAIR : end);
  } else gradient = context.createConicGradient(startRadians, x, y);
  for (const { location, color } of stops) gradient.addColorStop(location, cssColor(color));
  return gradient;
}

/** Fills a whole layer with an angular gradient in software, for a frame at the origin. */
export function fillAngular(layer: TargetPainter, paint: GradientPaint, { width, height }: Size): void {
  const toLocal = invert(layer.matrix);
  if (!toLocal) return;
  const { stops, startRadians } = rampOf(layer, paint);
  const pixels = layer.context.createImageData(layer.area.width, layer.area.height);
  fillConic(pixels, toLocal, { x: paint.geometry[0] * width, y: paint.geometry[1] * height }, startRadians, stops);
  layer.context.putImageData(pixels, 0, 0);
}
