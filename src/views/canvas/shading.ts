import { check, checkOptions } from '../../errors/check.js';
import { finite, type Rule } from '../../errors/rules.js';
import { Angle, angleRule, TURN } from '../../geometry/angle.js';
import { type Point, pointRule } from '../../geometry/point.js';
import type { Rect } from '../../geometry/rect.js';
import type { GradientPaint, Paint } from '../../paint/paint.js';
import { colorRule } from '../../styles/color-source.js';
import { type ShapeStyle, type Style, styleOf } from '../../styles/style.js';
import type { EnvironmentReader } from '../../tree/environment.js';
import { Color, type ColorOptions } from '../styles/color.js';
import { gradientRule } from '../styles/gradients.js';
import type { PaintView } from '../styles/paint-view.js';

/** A gradient that is laid out in a graphics context's points, whatever it fills. */
export class PlacedGradient {
  /** @internal */
  constructor(
    private readonly style: Style,
    private readonly kind: GradientPaint['kind'],
    private readonly geometry: readonly number[],
  ) {}

  /** @internal The same gradient in the unit points of a frame. */
  paintIn({ x, y, width, height }: Rect, environment: EnvironmentReader): Paint {
    const { kind } = this;
    const toUnit = (value: number, index: number): number =>
      index > 1 && kind !== 'linear' ? value : index % 2 ? (value - y) / height : (value - x) / width;
    return { ...(this.style.resolve(environment) as GradientPaint), kind, geometry: this.geometry.map(toUnit) };
  }
}

/** What a graphics context paints with: any style, which spans what it fills, or a gradient placed in points. */
export type Shading = ShapeStyle | PlacedGradient;

export const paintOf = (call: string, shading: Shading, frame: Rect, environment: EnvironmentReader): Paint =>
  shading instanceof PlacedGradient ? shading.paintIn(frame, environment) : styleOf(call, shading).resolve(environment);

function gradientStyle(name: string, gradient: PaintView, options: object, rules: Record<string, Rule>): Style {
  const required = Object.keys(rules).filter((key) => key !== 'angle');
  checkOptions(`Shading.${name}`, options, rules, required);
  return check(`Shading.${name}`, 'the gradient', gradient, gradientRule).style;
}

export const SHADINGS = {
  /** The inherited foreground style. */
  foreground: 'foreground' as Shading,

  /** A colour, or its channels. */
  color: (color: Color | ColorOptions): Shading =>
    colorRule.accepts(color) ? (color as Color) : Color(color as ColorOptions),

  /** Any style. Its unit points span the bounds of what it fills. */
  style(style: ShapeStyle): Shading {
    styleOf('Shading.style', style);
    return style;
  },

  /** A gradient along the line between two points. */
  linearGradient(gradient: PaintView, options: { startPoint: Point; endPoint: Point }): Shading {
    const style = gradientStyle('linearGradient', gradient, options, { startPoint: pointRule, endPoint: pointRule });
    const { startPoint, endPoint } = options;
    return new PlacedGradient(style, 'linear', [startPoint.x, startPoint.y, endPoint.x, endPoint.y]);
  },

  /** A gradient between two circles round a point. */
  radialGradient(gradient: PaintView, options: { center: Point; startRadius: number; endRadius: number }): Shading {
    const rules = { center: pointRule, startRadius: finite, endRadius: finite };
    const style = gradientStyle('radialGradient', gradient, options, rules);
    const { center, startRadius, endRadius } = options;
    return new PlacedGradient(style, 'radial', [center.x, center.y, startRadius, endRadius]);
  },

  /** A gradient that makes a full turn round a point. */
  conicGradient(gradient: PaintView, options: { center: Point; angle?: Angle }): Shading {
    const style = gradientStyle('conicGradient', gradient, options, { center: pointRule, angle: angleRule });
    const { center, angle = Angle.zero } = options;
    return new PlacedGradient(style, 'angular', [center.x, center.y, angle.radians, angle.radians + TURN]);
  },
};
