import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { fail } from '../../errors/fail.js';
import { finite, listOf, oneOf, type Rule, rule } from '../../errors/rules.js';
import { type Angle, angleRule } from '../../geometry/angle.js';
import { type UnitPoint, unitPoint, unitPointRule } from '../../geometry/unit-point.js';
import type { GradientColorSpace } from '../../paint/gradient-stops.js';
import { type GradientPaint, isGradient } from '../../paint/paint.js';
import { CLEAR } from '../../paint/rgba.js';
import { colorRule } from '../../styles/color-source.js';
import { GRADIENT } from '../../styles/gradient-type.js';
import { madeFrom, SchemeStyle } from '../../styles/style.js';
import type { Color } from './color.js';
import { PaintView } from './paint-view.js';

/** A colour at a location from 0 to 1. */
export interface GradientStop {
  color: Color;
  location: number;
}

/** Evenly spaced `colors`, `stops`, or a `gradient`. They blend in Oklab unless `colorSpace` is `'device'`, which is sRGB. */
export interface GradientOptions {
  colors?: readonly Color[];
  stops?: readonly GradientStop[];
  gradient?: PaintView;
  colorSpace?: GradientColorSpace;
}

const stopRule = rule(
  '{ color, location }',
  (stop) => isPlainObject(stop) && colorRule.accepts(stop.color) && finite.accepts(stop.location),
);

export const gradientRule: Rule = rule('a gradient such as Gradient({ colors }) or Color.blue.gradient', (value) => {
  const style = (value as PaintView | undefined)?.style;
  return style instanceof SchemeStyle && isGradient(style.light);
});

function checked<Options extends GradientOptions>(
  call: string,
  options: Options,
  rules: Record<string, Rule>,
  required: string[],
): Options {
  const common = {
    colors: listOf(colorRule),
    stops: listOf(stopRule),
    gradient: gradientRule,
    colorSpace: oneOf('perceptual', 'device'),
  };
  const { colors, stops, gradient: whole } = checkOptions(call, options, { ...common, ...rules }, required);
  if (whole && (colors || stops)) fail(call, 'colours are given beside a gradient', 'Pass one or the other');
  if (!whole && !colors === !stops)
    fail(
      call,
      colors ? 'both colors and stops are given' : 'there are no colours',
      'Pass either { colors } or { stops }',
    );
  return options;
}

const stopsOf = ({ stops, colors = [] }: GradientOptions): readonly GradientStop[] =>
  stops ?? colors.map((color, index) => ({ color, location: index / Math.max(1, colors.length - 1) }));

function gradient(kind: GradientPaint['kind'], options: GradientOptions, start: UnitPoint, rest: number[]): PaintView {
  const whole = options.gradient?.style as SchemeStyle<GradientPaint> | undefined;
  const { colorSpace: space = whole?.light.space ?? 'perceptual' } = options;
  const sorted = stopsOf(options).toSorted((a, b) => a.location - b.location);
  const { x, y } = unitPoint(start);
  const style = madeFrom((pick): GradientPaint => {
    const stops = whole
      ? pick(whole).stops
      : sorted.map(({ color, location }) => ({ color: pick(color.style).color, location }));
    return {
      kind,
      type: GRADIENT,
      space,
      geometry: [x, y, ...rest],
      stops: stops.length > 0 ? stops : [{ color: CLEAR, location: 0 }],
    };
  });
  return new PaintView(style);
}

/** Colours at locations. As a paint or a view, it runs from top to bottom. */
export class GradientView extends PaintView {
  /** @internal */
  constructor(
    readonly stops: readonly GradientStop[],
    colorSpace?: GradientColorSpace,
  ) {
    super(gradient('linear', { stops, colorSpace }, 'top', [0.5, 1]).style);
  }

  /** The same colours, blended in Oklab (`'perceptual'`) or in sRGB (`'device'`). */
  colorSpace(space: GradientColorSpace): Gradient {
    return new GradientView(
      this.stops,
      check('gradient.colorSpace', 'the space', space, oneOf('perceptual', 'device')),
    );
  }
}

/** Colours at locations, which any kind of gradient takes as `gradient`. */
export interface Gradient extends GradientView {}

const makeGradient = (options: { colors: readonly Color[] } | { stops: readonly GradientStop[] }): Gradient =>
  new GradientView(
    [...stopsOf(checked('Gradient', options, { gradient: rule('colors or stops in its place', () => false) }, []))],
    (options as GradientOptions).colorSpace,
  );

/** Makes a gradient from evenly spaced `colors`, or from `stops`. */
export const Gradient: typeof makeGradient & { Stop(stop: GradientStop): GradientStop } = /* @__PURE__ */ Object.assign(
  makeGradient,
  { Stop: (stop: GradientStop) => check('Gradient.Stop', 'the stop', stop, stopRule) },
);

/** What `LinearGradient` makes. */
export type LinearGradient = PaintView;

/** A gradient along the line between two unit points. */
export function LinearGradient(
  options: GradientOptions & { startPoint: UnitPoint; endPoint: UnitPoint },
  ...extra: []
): PaintView {
  refuseExtra('LinearGradient', extra);
  const rules = { startPoint: unitPointRule, endPoint: unitPointRule };
  const { x, y } = unitPoint(checked('LinearGradient', options, rules, Object.keys(rules)).endPoint);
  return gradient('linear', options, options.startPoint, [x, y]);
}

/** What `RadialGradient` makes. */
export type RadialGradient = PaintView;

/** A gradient between two circles round a unit point, the centre by default. The radii are in points. */
export function RadialGradient(
  options: GradientOptions & { center?: UnitPoint; startRadius?: number; endRadius: number },
  ...extra: []
): PaintView {
  refuseExtra('RadialGradient', extra);
  const rules = { center: unitPointRule, startRadius: finite, endRadius: finite };
  const { center = 'center', startRadius = 0, endRadius } = checked('RadialGradient', options, rules, ['endRadius']);
  return gradient('radial', options, center, [startRadius, endRadius]);
}

/** What `EllipticalGradient` makes. */
export type EllipticalGradient = PaintView;

/** A radial gradient that is stretched with its frame. The radii are fractions of it: by default, 0 to 0.5. */
export function EllipticalGradient(
  options: GradientOptions & { center?: UnitPoint; startRadiusFraction?: number; endRadiusFraction?: number },
): PaintView {
  const rules = { center: unitPointRule, startRadiusFraction: finite, endRadiusFraction: finite };
  const {
    center = 'center',
    startRadiusFraction = 0,
    endRadiusFraction = 0.5,
  } = checked('EllipticalGradient', options, rules, []);
  return gradient('elliptical', options, center, [startRadiusFraction, endRadiusFraction]);
}

/** What `AngularGradient` makes. */
export type AngularGradient = PaintView;

/** A gradient round a unit point: a full turn from `angle`, or from `startAngle` to `endAngle`. */
export function AngularGradient(
  options: GradientOptions & { center?: UnitPoint; angle?: Angle; startAngle?: Angle; endAngle?: Angle },
  ...extra: []
): PaintView {
  refuseExtra('AngularGradient', extra);
  const rules = { center: unitPointRule, angle: angleRule, startAngle: angleRule, endAngle: angleRule };
  const { center = 'center', angle, startAngle, endAngle } = checked('AngularGradient', options, rules, []);
  if (angle && (startAngle || endAngle))
    fail('AngularGradient', 'angle is given beside startAngle or endAngle', 'Pass one or the other');
  const start = (angle ?? startAngle)?.radians ?? 0;
  return gradient('angular', options, center, [start, endAngle?.radians ?? start + 2 * Math.PI]);
}
