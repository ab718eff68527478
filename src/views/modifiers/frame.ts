import { checkOptions } from '../../errors/check.js';
import { describe, fail } from '../../errors/fail.js';
import { finite, notNaN, orNull, rule } from '../../errors/rules.js';
import type { Size } from '../../geometry/point.js';
import { type Alignment, alignmentRule, type Guide, toGuides } from '../../layout/alignment.js';
import { type Extent, type FrameProps, firstOffer, frameSize, placingOffer } from '../../layout/frame-rules.js';
import type { Placement } from '../../layout/layout-node.js';
import { isProbe, type Proposal } from '../../layout/proposal.js';
import { SizingBox } from '../../layout/sizing-box.js';
import { amend, type EdgeSpacing, PLAIN_EDGE, type Traits } from '../../layout/traits.js';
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

const withoutText = (edge: EdgeSpacing): EdgeSpacing => (edge.text ? PLAIN_EDGE : edge);

class FrameBox extends SizingBox<FrameProps> {
  protected override sizeThatFits(proposal: Proposal): Size {
    return frameSize(this.props, proposal, this.child);
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    return [this.align(placingOffer(this.props, proposal, size), size)];
  }

  protected override explicitGuide(guide: Guide, proposal: Proposal, size: Size): number | undefined {
    if (!isProbe(proposal)) return super.explicitGuide(guide, proposal, size);
    const { x, y, proposal: offered } = this.align(firstOffer(this.props, proposal), size);
    const value = this.child.explicit(guide, offered);
    return value === undefined ? undefined : value + (guide.axis === 'horizontal' ? x : y);
  }

  private align(offered: Proposal, size: Size): Placement {
    const { child } = this;
    const { horizontal, vertical } = toGuides(this.props.alignment);
    const x = this.defaultGuide(horizontal, size) - child.guide(horizontal, offered);
    const y = this.defaultGuide(vertical, size) - child.guide(vertical, offered);
    return { box: child, x, y, proposal: offered };
  }

  protected override computeTraits(): Traits {
    const traits = super.computeTraits();
    return this.props.height === null
      ? traits
      : amend(traits, { top: withoutText(traits.top), bottom: withoutText(traits.bottom) });
  }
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
  const props = {
    width: extentOf(options, width, minWidth, idealWidth, maxWidth),
    height: extentOf(options, height, minHeight, idealHeight, maxHeight),
    alignment,
  };
  return this.fuseFrame(props) ?? this.wrap(FrameBox, props);
}
