import { clamp, type Size } from '../geometry/point.js';
import type { Alignment } from './alignment.js';
import type { Proposal } from './proposal.js';

/** One axis of a frame: a fixed length, limits, or nothing. */
export type Extent = number | { readonly min?: number; readonly ideal?: number; readonly max?: number } | null;

export interface FrameProps {
  readonly width: Extent;
  readonly height: Extent;
  readonly alignment?: Alignment;
}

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

/** What a frame offers its child while it finds its own size. */
export const firstOffer = ({ width, height }: FrameProps, proposal: Proposal): Proposal => ({
  width: offer(width, proposal.width),
  height: offer(height, proposal.height),
});

export function frameSize(props: FrameProps, proposal: Proposal, child: { measure(proposal: Proposal): Size }): Size {
  const { width, height } = props;
  if (typeof width === 'number' && typeof height === 'number') return { width, height };
  const own = child.measure(firstOffer(props, proposal));
  return { width: answer(width, proposal.width, own.width), height: answer(height, proposal.height, own.height) };
}

const isFlexible = (extent: Extent): boolean => extent !== null && typeof extent === 'object';

/** What a frame of this size offers its child when it places it. */
export function placingOffer(props: FrameProps, proposal: Proposal, size: Size): Proposal {
  const { width, height } = props;
  if (!isFlexible(width) && !isFlexible(height))
    return width !== null && height !== null ? size : firstOffer(props, proposal);
  return {
    width: finalOffer(width, proposal.width, size.width),
    height: finalOffer(height, proposal.height, size.height),
  };
}

/** The size of a view under `.position`. */
export function positionedSize(proposal: Proposal, child: { measure(proposal: Proposal): Size }): Size {
  const { width, height } = proposal;
  if (width !== null && height !== null) return proposal as Size;
  const own = child.measure(proposal);
  return { width: width ?? own.width, height: height ?? own.height };
}
