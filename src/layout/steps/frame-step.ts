import { clamp, type Size } from '../../geometry/point.js';
import { sameValue } from '../../tree/same-value.js';
import { type Alignment, type Guide, toGuides } from '../alignment.js';
import type { LayoutNode } from '../layout-node.js';
import { isProbe, type Proposal } from '../proposal.js';
import { amend, type EdgeSpacing, PLAIN_EDGE, type Traits } from '../traits.js';
import { type Inside, type Spot, Step } from './step.js';

/** One axis of a frame: a fixed length, limits, or nothing. */
export type Extent = number | { readonly min?: number; readonly ideal?: number; readonly max?: number } | null;

function offer(extent: Extent, proposed: number | null): number | null {
  if (typeof extent === 'number' || extent === null) return extent ?? proposed;
  const length = proposed ?? extent.ideal;
  return length === undefined ? null : clamp(length, extent.min ?? 0, extent.max ?? Infinity);
}

function answer(extent: Extent, proposed: number | null, child: number): number {
  if (typeof extent === 'number' || extent === null) return extent ?? child;
  const { min, ideal, max } = extent;
  if (proposed === null) return ideal ?? clamp(child, min ?? 0, max ?? Infinity);
  const offered = offer(extent, proposed) as number;
  if (min === undefined) return max === undefined ? child : Math.min(max, Math.max(offered, child));
  return max === undefined ? Math.max(min, Math.min(offered, child)) : offered;
}

/** A flexible frame proposes its final size, unless the child's ideal size is what decided it. */
function finalOffer(extent: Extent, proposed: number | null, length: number): number | null {
  const { min = -Infinity, ideal, max = Infinity } = (typeof extent === 'object' && extent) || {};
  return proposed === null && ideal === undefined && typeof extent !== 'number' && min < length && length < max
    ? null
    : length;
}

const isFlexible = (extent: Extent): boolean => extent !== null && typeof extent === 'object';
const withoutText = (edge: EdgeSpacing): EdgeSpacing => (edge.text ? PLAIN_EDGE : edge);

export class FrameStep extends Step {
  constructor(
    private readonly width: Extent,
    private readonly height: Extent,
    private readonly alignment?: Alignment,
  ) {
    super();
  }

  get code(): number {
    return 1;
  }

  equals({ width, height, alignment }: this): boolean {
    return sameValue(width, this.width) && sameValue(height, this.height) && sameValue(alignment, this.alignment);
  }

  /** What it offers while it finds its own size. */
  private firstOffer(proposal: Proposal): Proposal {
    return { width: offer(this.width, proposal.width), height: offer(this.height, proposal.height) };
  }

  measure(proposal: Proposal, inside: Inside): Size {
    const { width, height } = this;
    if (typeof width === 'number' && typeof height === 'number') return { width, height };
    const own = this.measureInner(this.firstOffer(proposal), inside);
    return { width: answer(width, proposal.width, own.width), height: answer(height, proposal.height, own.height) };
  }

  place(proposal: Proposal, size: Size, inside: Inside, box: LayoutNode): Spot {
    const { width, height } = this;
    let offered: Proposal = size;
    if (isFlexible(width) || isFlexible(height))
      offered = {
        width: finalOffer(width, proposal.width, size.width),
        height: finalOffer(height, proposal.height, size.height),
      };
    else if (width === null || height === null) offered = this.firstOffer(proposal);
    return this.align(offered, size, inside, box);
  }

  override explicit(guide: Guide, proposal: Proposal, size: Size, inside: Inside, box: LayoutNode): number | undefined {
    if (!isProbe(proposal)) return super.explicit(guide, proposal, size, inside, box);
    return this.explicitAt(this.align(this.firstOffer(proposal), size, inside, box), guide, inside, box);
  }

  private align(proposal: Proposal, size: Size, inside: Inside, box: LayoutNode): Spot {
    const { horizontal, vertical } = toGuides(this.alignment);
    const own = this.measureInner(proposal, inside);
    return {
      x: box.defaultGuide(horizontal, size) - this.innerGuide(horizontal, proposal, own, inside, box),
      y: box.defaultGuide(vertical, size) - this.innerGuide(vertical, proposal, own, inside, box),
      proposal,
    };
  }

  private innerGuide(guide: Guide, proposal: Proposal, size: Size, inside: Inside, box: LayoutNode): number {
    if (box.traits.guides === 0) return box.defaultGuide(guide, size);
    const explicit = (asked: Guide): number | undefined => this.explicitInner(asked, proposal, inside, box);
    return explicit(guide) ?? box.defaultGuide(guide, size, explicit);
  }

  override changeTraits(inner: Traits): Traits {
    const { top, bottom } = inner;
    const isPlain = this.height === null || !(top.text || bottom.text);
    return isPlain ? inner : amend(inner, { top: withoutText(top), bottom: withoutText(bottom) });
  }
}
