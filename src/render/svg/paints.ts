import { mix, type Point } from '../../geometry/point.js';
import type { Rect } from '../../geometry/rect.js';
import { compose, scaling, translation } from '../../geometry/transform.js';
import { applyMatrix } from '../../paint/color-matrix.js';
import { canvasStops, type Stop } from '../../paint/gradient-stops.js';
import { type GradientPaint, isGradient, type Paint } from '../../paint/paint.js';
import { byte, type Rgba } from '../../paint/rgba.js';
import { type Attributes, decimal, tag, transformOf, unlessOne } from './markup.js';
import type { SvgTarget } from './target.js';

/** The width of the hard edge that SwiftUI shows between equal radii. */
const HAIR = 1e-2;

/** Editors read six digits and an opacity more surely than `rgba()`. */
function colorAttributes(target: SvgTarget, colorName: string, opacityName: string, color: Rgba): Attributes {
  const { red, green, blue, opacity } = target.recolorings.reduce((last, matrix) => applyMatrix(matrix, last), color);
  const digits = [red, green, blue].map((level) => byte(level).toString(16).padStart(2, '0'));
  return { [colorName]: `#${digits.join('')}`, [opacityName]: unlessOne(opacity) };
}

/** SVG 1.1 has no inner radius, so the stops are moved to where they lie along the outer one. */
function rings(stops: Stop[], from: number, to: number): { radius: number; stops: Stop[] } {
  const start = Math.max(0, from);
  const end = Math.max(0, to) === start ? start + HAIR : Math.max(0, to);
  const radius = Math.max(start, end);
  const moved = stops.map(({ location, color }) => ({ location: mix(start, end, location) / radius, color }));
  return { radius, stops: end < start ? moved.reverse() : moved };
}

function gradientId(target: SvgTarget, paint: GradientPaint, span: Rect): string {
  const { x, y, width, height } = span;
  const [unitX, unitY, third, fourth] = paint.geometry;
  const define = (name: string, attributes: Attributes, stops: Stop[]): string => {
    const stopTags = stops.map(({ location, color }) =>
      tag('stop', { offset: decimal(location, 6), ...colorAttributes(target, 'stop-color', 'stop-opacity', color) }),
    );
    return target.document.share(tag(name, { gradientUnits: 'userSpaceOnUse', ...attributes }, stopTags));
  };
  const [startX, startY] = [x + unitX * width, y + unitY * height];
  const ramp = canvasStops(paint.stops, paint.space);
  if (paint.kind === 'linear')
    return define('linearGradient', { x1: startX, y1: startY, x2: x + third * width, y2: y + fourth * height }, ramp);
  const isElliptical = paint.kind === 'elliptical' && width > 0;
  const unit = isElliptical ? width : 1;
  const { radius, stops } = rings(ramp, third * unit, fourth * unit);
  const place = compose(translation(startX, startY), scaling(1, isElliptical ? height / width : 1));
  return define('radialGradient', { cx: 0, cy: 0, r: radius, gradientTransform: transformOf(place) }, stops);
}

/** The attributes for a colour, or a gradient that is not angular, which spans `frame`, on a path at `origin`. */
export function paintAttributes(
  target: SvgTarget,
  property: 'fill' | 'stroke',
  paint: Paint,
  frame: Rect,
  origin: Point,
): Attributes {
  if (!isGradient(paint)) return colorAttributes(target, property, `${property}-opacity`, paint.color);
  const span = { ...frame, x: frame.x - origin.x, y: frame.y - origin.y };
  return { [property]: `url(#${gradientId(target, paint, span)})` };
}
