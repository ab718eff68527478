import { checkOptions } from '../errors/check.js';
import { fail } from '../errors/fail.js';
import { finite, listOf, type Rule } from '../errors/rules.js';
import {
  type Angle,
  AngularGradient,
  Color,
  LinearGradient,
  RadialGradient,
  Rectangle,
  type Shape,
  type ShapeStyle,
  type UnitPoint,
  type View,
  view,
} from '../index.js';
import { angleRule, colorRule, shapeRule, unitPointRule } from './rules.js';

/** Two lists of colours, and how far a gradient is from the first to the second. The longer is cut to the shorter. */
export interface AnimatableGradientOptions {
  startColors: readonly Color[];
  endColors: readonly Color[];
  /** It animates, and is clamped to 0…1. */
  progress: number;
  /** The shape to fill: a rectangle by default. */
  shape?: Shape;
}

interface BlendProps extends AnimatableGradientOptions {
  paint(colors: readonly Color[]): ShapeStyle;
}

const Blend = view({ animatable: ['progress'] }, (props: BlendProps) => {
  const { startColors, endColors, progress, shape = Rectangle(), paint } = props;
  const colors = startColors.slice(0, endColors.length).map((color, at) => color.mix(endColors[at], { by: progress }));
  return shape.fill(colors.length > 0 ? paint(colors) : Color.clear);
});

function checkBlend<Options>(call: string, options: Options, rules: Record<string, Rule>, ...more: string[]): Options {
  const common = { startColors: listOf(colorRule), endColors: listOf(colorRule), progress: finite, shape: shapeRule };
  return checkOptions(call, options, { ...common, ...rules }, ['startColors', 'endColors', 'progress', ...more]);
}

/** A linear gradient between two lists of colours. It runs from the top leading corner to the opposite one by default. */
export function AnimatableLinearGradient(
  options: AnimatableGradientOptions & { startPoint?: UnitPoint; endPoint?: UnitPoint },
): View {
  checkBlend('AnimatableLinearGradient', options, { startPoint: unitPointRule, endPoint: unitPointRule });
  const { startPoint = 'topLeading', endPoint = 'bottomTrailing' } = options;
  return Blend({ ...options, paint: (colors) => LinearGradient({ colors, startPoint, endPoint }) });
}

/** A radial gradient between two lists of colours. The radii are in points. */
export function AnimatableRadialGradient(
  options: AnimatableGradientOptions & { center?: UnitPoint; startRadius?: number; endRadius: number },
): View {
  const rules = { center: unitPointRule, startRadius: finite, endRadius: finite };
  const { center, startRadius, endRadius } = checkBlend('AnimatableRadialGradient', options, rules, 'endRadius');
  return Blend({ ...options, paint: (colors) => RadialGradient({ colors, center, startRadius, endRadius }) });
}

/** An angular gradient between two lists of colours: a full turn from `angle`, or from `startAngle` to `endAngle`. */
export function AnimatableAngularGradient(
  options: AnimatableGradientOptions & { center?: UnitPoint; angle?: Angle; startAngle?: Angle; endAngle?: Angle },
): View {
  const call = 'AnimatableAngularGradient';
  const rules = { center: unitPointRule, angle: angleRule, startAngle: angleRule, endAngle: angleRule };
  const { center, angle, startAngle, endAngle } = checkBlend(call, options, rules);
  if (angle && (startAngle || endAngle))
    fail(call, 'angle is given beside startAngle or endAngle', 'Pass one or the other');
  return Blend({ ...options, paint: (colors) => AngularGradient({ colors, center, angle, startAngle, endAngle }) });
}
