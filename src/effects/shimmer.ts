import { checkOptions } from '../errors/check.js';
import { refuseExtra } from '../errors/extra.js';
import { fail } from '../errors/fail.js';
import { boolean, positive } from '../errors/rules.js';
import { Color, GeometryReader, LinearGradient, type Modifier, modifier, type View, ZStack } from '../index.js';
import { endlessSlide } from './endless-slide.js';
import { colorRule } from './rules.js';

/** The look and pace of `shimmer`. */
export interface ShimmerOptions {
  /** False shows the view as it is, and keeps its state. True by default. */
  active?: boolean;
  /** The seconds that one crossing takes: 1.5 by default. */
  duration?: number;
  /** The band's width as a fraction of the view's: 0.4 by default. */
  bandFraction?: number;
  /** The band's width in points, in place of `bandFraction`. */
  bandWidth?: number;
  /** The colour at the band's middle: white at 0.6 by default. */
  highlight?: Color;
  /** A colour to paint over the view, under the band. None by default. */
  base?: Color;
  /** Whether the band shows only where the view draws, rather than all over its frame. True by default. */
  masked?: boolean;
}

const RULES = {
  active: boolean,
  duration: positive,
  bandFraction: positive,
  bandWidth: positive,
  highlight: colorRule,
  base: colorRule,
  masked: boolean,
};

function band({ duration = 1.5, bandFraction = 0.4, bandWidth, highlight }: ShimmerOptions): View {
  const colors = [Color.clear, highlight ?? Color.white.opacity(0.6), Color.clear];
  return GeometryReader(({ size }) => {
    const width = bandWidth ?? bandFraction * size.width;
    return LinearGradient({ colors, startPoint: 'leading', endPoint: 'trailing' })
      .frame({ width })
      .modifier(endlessSlide({ from: -width, to: size.width, duration }));
  });
}

const shimmering = modifier((content, options: ShimmerOptions) => {
  const { active = true, masked = true, base } = options;
  // Blending, unlike `.mask(content)`, needs no second copy of the view with state and tasks of its own.
  const light = ZStack(base, band(options))
    .clipped()
    .blendMode(masked ? 'sourceAtop' : 'normal')
    .allowsHitTesting(false);
  const lit = content.overlay(active && light);
  return masked ? lit.compositingGroup() : lit;
});

/** A modifier that sends a band of light across a view, from fully outside it to fully outside it, for ever. */
export function shimmer(options: ShimmerOptions = {}, ...extra: []): Modifier {
  refuseExtra('shimmer', extra);
  const { bandFraction, bandWidth } = checkOptions('shimmer', options, RULES);
  if (bandFraction !== undefined && bandWidth !== undefined)
    fail('shimmer', `bandFraction is ${bandFraction} and bandWidth is ${bandWidth}`, 'Pass one of them');
  return shimmering(options);
}
