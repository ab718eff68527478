import { checkOptions } from '../../errors/check.js';
import { refuseExtra, refuseOptions } from '../../errors/extra.js';
import { anything, finite } from '../../errors/rules.js';
import type { Outline } from '../../geometry/outline.js';
import { ellipseOutline, type RoundedCornerStyle, unevenRectOutline } from '../../geometry/outline-shapes.js';
import {
  CIRCLE,
  capsuleFigure,
  Figure,
  type FigureType,
  insetBox,
  RECTANGLE,
  roundedFigure,
} from '../../shapes/figure.js';
import { CORNER_RULES, type CornerOptions, cornerSizeOf, cornerStyleRule } from './corners.js';
import { Shape } from './shape.js';

// Views never change, so equal ones can be one object, which takes no memory and no comparing.
let rectangle: Shape | undefined;
let circle: Shape | undefined;

/** A rectangle that fills its frame. Its outline starts at the top left. */
export function Rectangle(...extra: []): Shape {
  refuseOptions('Rectangle', extra);
  rectangle ??= Shape.of(RECTANGLE);
  return rectangle;
}

/** The largest circle that fits its frame. Its outline starts at 3 o'clock. */
export function Circle(...extra: []): Shape {
  refuseOptions('Circle', extra);
  circle ??= Shape.of(CIRCLE);
  return circle;
}

const ELLIPSE: FigureType = { name: 'ellipse', outline: (request) => ellipseOutline(insetBox(request)) };

/** An ellipse that fills its frame. */
export function Ellipse(...extra: []): Shape {
  refuseOptions('Ellipse', extra);
  return Shape.of(new Figure(ELLIPSE));
}

/** A rectangle whose short sides are fully rounded. */
export function Capsule(options: { style?: RoundedCornerStyle } = {}, ...extra: []): Shape {
  refuseExtra('Capsule', extra);
  return Shape.of(capsuleFigure(checkOptions('Capsule', options, { style: cornerStyleRule }).style));
}

/** A rectangle with rounded corners. Its outline starts in the middle of the right edge. */
export function RoundedRectangle(options: CornerOptions, ...extra: []): Shape {
  refuseExtra('RoundedRectangle', extra);
  const { style } = checkOptions('RoundedRectangle', options, CORNER_RULES);
  return Shape.of(roundedFigure(cornerSizeOf('RoundedRectangle', options), style));
}

const UNEVEN: FigureType<RoundedCornerStyle> = {
  name: 'uneven',
  outline(request): Outline {
    const [topLeading, bottomLeading, bottomTrailing, topTrailing] = request.values.map((radius) =>
      Math.max(0, radius - request.inset),
    );
    return unevenRectOutline(
      insetBox(request),
      { topLeading, bottomLeading, bottomTrailing, topTrailing },
      request.data,
    );
  },
};

/** A rectangle with a radius of its own at each corner. */
export function UnevenRoundedRectangle(
  options: {
    topLeadingRadius?: number;
    bottomLeadingRadius?: number;
    bottomTrailingRadius?: number;
    topTrailingRadius?: number;
    /** The four radii in one object, in place of the others. */
    cornerRadii?: { topLeading?: number; bottomLeading?: number; bottomTrailing?: number; topTrailing?: number };
    style?: RoundedCornerStyle;
  } = {},
  ...extra: []
): Shape {
  const call = 'UnevenRoundedRectangle';
  refuseExtra(call, extra);
  const corners = ['topLeading', 'bottomLeading', 'bottomTrailing', 'topTrailing'] as const;
  const rulesFor = (suffix: string) => Object.fromEntries(corners.map((corner) => [corner + suffix, finite]));
  const rules = options?.cornerRadii ? { cornerRadii: anything } : rulesFor('Radius');
  const { style = 'continuous', cornerRadii = {} } = checkOptions(call, options, { ...rules, style: cornerStyleRule });
  checkOptions(call, cornerRadii, rulesFor(''));
  const values = corners.map((corner) => cornerRadii[corner] ?? options[`${corner}Radius`] ?? 0);
  return Shape.of(new Figure(UNEVEN, values, style));
}
