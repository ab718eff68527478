import { checkOptions, isPlainObject } from '../../errors/check.js';
import { fail } from '../../errors/fail.js';
import { finite, listOf, oneOf, type Rule, rule } from '../../errors/rules.js';
import { type Angle, angleRule } from '../../geometry/angle.js';
import { type UnitPoint, unitPoint, unitPointRule } from '../../geometry/unit-point.js';
import type { ColorScheme } from '../../layout/settings.js';
import type { GradientColorSpace } from '../../paint/gradient-stops.js';
import type { GradientPaint } from '../../paint/paint.js';
import { CLEAR } from '../../paint/rgba.js';
import { colorRule } from '../../styles/color-source.js';
import { SchemeStyle } from '../../styles/style.js';
import type { Color } from './color.js';
import { PaintView } from './paint-view.js';

/** A colour at a location from 0 to 1. */
export interface GradientStop {
  color: Color;
  location: number;
}

/** Evenly spaced `colors`, or `stops`. They blend in Oklab unless `colorSpace` is `'device'`, which is sRGB. */
export interface GradientOptions {
  colors?: readonly Color[];
  stops?: readonly GradientStop[];
  colorSpace?: GradientColorSpace;
}

const stopRule = rule(
  '{ color, location }',
  (stop) => isPlainObject(stop) && colorRule.accepts(stop.color) && finite.accepts(stop.location),
);

function checked<Options extends GradientOptions>(
  call: string,
  options: Options,
  rules: Record<string, Rule>,
  required: string[],
): Options {
  const common = { colors: listOf(colorRule), stops: listOf(stopRule), colorSpace: oneOf('perceptual', 'device') };
  const { colors, stops } = checkOptions(call, options, { ...common, ...rules }, required);
  if (!colors === !stops)
    fail(
      call,
      colors ? 'both colors and stops are given' : 'there are no colours',
      'Pass either { colors } or { stops }',
    );
  return options;
}

function gradient(kind: GradientPaint['kind'], options: GradientOptions, start: UnitPoint, rest: number[]): PaintView {
  const { colors = [], colorSpace: space = 'perceptual' } = options;
  const given =
    options.stops ?? colors.map((color, index) => ({ color, location: index / Math.max(1, colors.length - 1) }));
  const sorted = given.toSorted((a, b) => a.location - b.location);
  const { x, y } = unitPoint(start);
  const paintIn = (scheme: ColorScheme): GradientPaint => {
    const stops = sorted.map(({ color, location }) => ({ color: color.style[scheme].color, location }));
    return {
      kind,
      space,
      geometry: [x, y, ...rest],
      stops: stops.length > 0 ? stops : [{ color: CLEAR, location: 0 }],
    };
  };
  return new PaintView(new SchemeStyle(paintIn('light'), paintIn('dark')));
}

/** A gradient along the line between two unit points. */
export function LinearGradient(options: GradientOptions & { startPoint: UnitPoint; endPoint: UnitPoint }): PaintView {
  const rules = { startPoint: unitPointRule, endPoint: unitPointRule };
  const { x, y } = unitPoint(checked('LinearGradient', options, rules, Object.keys(rules)).endPoint);
  return gradient('linear', options, options.startPoint, [x, y]);
}

/** A gradient between two circles round a unit point, the centre by default. The radii are in points. */
export function RadialGradient(
  options: GradientOptions & { center?: UnitPoint; startRadius?: number; endRadius: number },
): PaintView {
  const rules = { center: unitPointRule, startRadius: finite, endRadius: finite };
  const { center = 'center', startRadius = 0, endRadius } = checked('RadialGradient', options, rules, ['endRadius']);
  return gradient('radial', options, center, [startRadius, endRadius]);
}

/** A gradient round a unit point: a full turn from `angle`, or from `startAngle` to `endAngle`. */
export function AngularGradient(
  options: GradientOptions & { center?: UnitPoint; angle?: Angle; startAngle?: Angle; endAngle?: Angle },
): PaintView {
  const rules = { center: unitPointRule, angle: angleRule, startAngle: angleRule, endAngle: angleRule };
  const { center = 'center', angle, startAngle, endAngle } = checked('AngularGradient', options, rules, []);
  if (angle && (startAngle || endAngle))
    fail('AngularGradient', 'angle is given beside startAngle or endAngle', 'Pass one or the other');
  const start = (angle ?? startAngle)?.radians ?? 0;
  return gradient('angular', options, center, [start, endAngle?.radians ?? start + 2 * Math.PI]);
}
