import { checkOptions } from '../errors/check.js';
import { refuseExtra } from '../errors/extra.js';
import { count, fraction, nonNegative, positive } from '../errors/rules.js';
import { Circle, Color, GeometryReader, RoundedRectangle, type View, VStack } from '../index.js';
import { colorRule } from './rules.js';

const grey = (): Color => Color.gray.opacity(0.3);

/** The size and look of `SkeletonBar`. */
export interface SkeletonBarOptions {
  /** By default, all that is offered. */
  width?: number;
  /** 12 by default. */
  height?: number;
  /** 4 by default. */
  cornerRadius?: number;
  /** Grey at 0.3 by default. */
  color?: Color;
}

/** Stands for a line of text, a picture or a button that has not loaded. */
export function SkeletonBar(options: SkeletonBarOptions = {}, ...extra: []): View {
  refuseExtra('SkeletonBar', extra);
  const rules = { width: nonNegative, height: nonNegative, cornerRadius: nonNegative, color: colorRule };
  const { width, height = 12, cornerRadius = 4, color = grey() } = checkOptions('SkeletonBar', options, rules);
  return RoundedRectangle({ cornerRadius }).fill(color).frame({ width, height });
}

/** The size and look of `SkeletonCircle`. */
export interface SkeletonCircleOptions {
  /** The diameter: 40 by default. */
  size?: number;
  /** Grey at 0.3 by default. */
  color?: Color;
}

/** Stands for an avatar or an icon that has not loaded. */
export function SkeletonCircle(options: SkeletonCircleOptions = {}, ...extra: []): View {
  refuseExtra('SkeletonCircle', extra);
  const rules = { size: nonNegative, color: colorRule };
  const { size = 40, color = grey() } = checkOptions('SkeletonCircle', options, rules);
  return Circle().fill(color).frame({ width: size, height: size });
}

/** The size and look of `SkeletonText`. */
export interface SkeletonTextOptions {
  /** 3 by default. */
  lines?: number;
  /** 12 by default. */
  lineHeight?: number;
  /** The gap between lines: 8 by default. */
  spacing?: number;
  /** The last line's share of the width: 0.7 by default. */
  lastLineFraction?: number;
  /** Grey at 0.3 by default. */
  color?: Color;
}

/** Stands for a paragraph that has not loaded. It takes all the width it is offered. */
export function SkeletonText(options: SkeletonTextOptions = {}, ...extra: []): View {
  refuseExtra('SkeletonText', extra);
  const rules = {
    lines: count,
    lineHeight: positive,
    spacing: nonNegative,
    lastLineFraction: fraction,
    color: colorRule,
  };
  checkOptions('SkeletonText', options, rules);
  const { lines = 3, lineHeight: height = 12, spacing = 8, lastLineFraction = 0.7, color } = options;
  return VStack(
    { spacing },
    Array.from({ length: lines - 1 }, () => SkeletonBar({ height, color })),
    GeometryReader(({ size }) => SkeletonBar({ width: size.width * lastLineFraction, height, color })).frame({
      height,
    }),
  );
}
