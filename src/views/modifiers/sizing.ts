import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { boolean, either, nonNegative, oneOf, orNull, rule } from '../../errors/rules.js';
import type { Size } from '../../geometry/point.js';
import { XY_RULES } from '../../geometry/point.js';
import { PositionStep } from '../../layout/steps/move-steps.js';
import { AspectRatioStep, FixedSizeStep } from '../../layout/steps/proposing-steps.js';
import { withStep } from '../../shapes/chain.js';
import type { View } from '../view.js';

/** Keeps the view at its ideal size, on both axes or on those that are named as true. */
export function fixedSize(this: View, options?: { horizontal?: boolean; vertical?: boolean }): View {
  const given = options ?? { horizontal: true, vertical: true };
  const { horizontal = false, vertical = false } = checkOptions('fixedSize', given, {
    horizontal: boolean,
    vertical: boolean,
  });
  return withStep(this, new FixedSizeStep(horizontal, vertical));
}

type ContentMode = 'fit' | 'fill';

const ratioRule = orNull(
  either(
    nonNegative,
    rule(
      '{ width, height }',
      (value) => isPlainObject(value) && nonNegative.accepts(value.width) && nonNegative.accepts(value.height),
    ),
  ),
);

/** Offers the view the box of this ratio, or of its ideal size's, that fits in or fills the space. */
export function aspectRatio(this: View, ratio: number | Size | null, options: { contentMode: ContentMode }): View;
export function aspectRatio(this: View, options: { contentMode: ContentMode }): View;
export function aspectRatio(this: View, ...parts: unknown[]): View {
  const hasRatio = parts.length > 1 || typeof parts[0] === 'number';
  const given = check('aspectRatio', 'the ratio', (hasRatio ? parts[0] : null) as number | Size | null, ratioRule);
  const options = (parts[hasRatio ? 1 : 0] ?? {}) as { contentMode: ContentMode };
  const { contentMode } = checkOptions('aspectRatio', options, { contentMode: oneOf('fit', 'fill') }, ['contentMode']);
  const ratio = given && typeof given === 'object' ? given.width / given.height : given;
  return withStep(this, new AspectRatioStep(ratio, contentMode === 'fit'));
}

/** Scales the view to fit the space, keeping its aspect ratio. */
export function scaledToFit(this: View): View {
  return this.aspectRatio({ contentMode: 'fit' });
}

/** Scales the view to fill the space, keeping its aspect ratio. It may overflow. */
export function scaledToFill(this: View): View {
  return this.aspectRatio({ contentMode: 'fill' });
}

/** Takes all the space offered, and puts the view's centre at a point in it. */
export function position(this: View, point: { x?: number; y?: number }): View {
  const { x = 0, y = 0 } = checkOptions('position', point, XY_RULES);
  return withStep(this, new PositionStep(x, y));
}
