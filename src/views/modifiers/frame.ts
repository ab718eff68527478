import { checkOptions } from '../../errors/check.js';
import { describe, fail } from '../../errors/fail.js';
import { finite, notNaN, orNull, rule } from '../../errors/rules.js';
import { type Alignment, alignmentRule } from '../../layout/alignment.js';
import { type Extent, FrameStep } from '../../layout/steps/frame-step.js';
import { withStep } from '../../shapes/chain.js';
import type { View } from '../view.js';

/** A fixed size, or limits on the size, and where the view sits inside. Null means the same as leaving a value out. */
export interface FrameOptions {
  width?: number | null;
  height?: number | null;
  minWidth?: number | null;
  idealWidth?: number | null;
  maxWidth?: number | null;
  minHeight?: number | null;
  idealHeight?: number | null;
  maxHeight?: number | null;
  alignment?: Alignment;
}

type Length = number | null | undefined;

const atLeast = (value: Length, low = 0): number | undefined =>
  typeof value === 'number' ? Math.max(value, low) : undefined;

function extentOf(options: FrameOptions, fixed: Length, least: Length, ideal: Length, most: Length): Extent {
  const isFlexible = (least ?? ideal ?? most ?? null) !== null;
  if (typeof fixed === 'number' && isFlexible) {
    fail('frame', `${describe(options)} both fixes and limits one axis`, 'Use two frames, one for each');
  }
  if (!isFlexible) return typeof fixed === 'number' ? Math.max(0, fixed) : null;
  const min = atLeast(least);
  const preferred = atLeast(ideal, min);
  return { min, ideal: preferred, max: atLeast(most, preferred ?? min) };
}

const length = rule('a finite number. To fill the space, use maxWidth or maxHeight: Infinity', orNull(finite).accepts);
const limit = orNull(notNaN);
const RULES = {
  width: length,
  height: length,
  minWidth: length,
  idealWidth: limit,
  maxWidth: limit,
  minHeight: length,
  idealHeight: limit,
  maxHeight: limit,
  alignment: alignmentRule,
};

/** Puts the view in an invisible frame of a fixed or limited size. Nothing is clipped. */
export function frame(this: View, options: FrameOptions): View {
  const { width, minWidth, idealWidth, maxWidth, height, minHeight, idealHeight, maxHeight, alignment } = checkOptions(
    'frame',
    options,
    RULES,
  );
  const horizontal = extentOf(options, width, minWidth, idealWidth, maxWidth);
  const vertical = extentOf(options, height, minHeight, idealHeight, maxHeight);
  return withStep(this, new FrameStep(horizontal, vertical, alignment));
}
