import type { Point, Size } from '../../geometry/point.js';
import { Value } from '../../tree/same-value.js';
import type { Guide } from '../alignment.js';
import type { LayoutNode } from '../layout-node.js';
import type { Proposal } from '../proposal.js';
import type { Traits } from '../traits.js';

/** What the innermost step lays out: a box, or the figure of a shape. */
export interface Inside {
  measure(proposal: Proposal): Size;
  explicit?(guide: Guide, proposal: Proposal): number | undefined;
}

/** Where a step puts what is inside it, and what it proposes there. */
export interface Spot extends Point {
  readonly proposal: Proposal;
}

/**
 * A modifier that only changes a size or a place. It keeps no state, so one box can lay out a whole chain of them,
 * which takes far less time and memory than a box for each.
 */
export abstract class Step extends Value {
  /** The next step inwards. It is set once, as the step joins a chain. */
  inner: Step | null = null;

  /** A digit from 1 to 7 that tells the kinds of step apart. */
  abstract get code(): number;

  abstract measure(proposal: Proposal, inside: Inside): Size;

  /** `size` is its answer to the proposal. */
  abstract place(proposal: Proposal, size: Size, inside: Inside, box: LayoutNode): Spot;

  /** Whether it has the values of another step of its kind. */
  abstract equals(other: this): boolean;

  /** Whether its values have no bearing on any size. */
  get onlyMoves(): boolean {
    return false;
  }

  /** What it makes of the traits of what is inside it. */
  changeTraits(inner: Traits): Traits {
    return inner;
  }

  protected measureInner(proposal: Proposal, inside: Inside): Size {
    return this.inner ? this.inner.measure(proposal, inside) : inside.measure(proposal);
  }

  protected explicitInner(guide: Guide, proposal: Proposal, inside: Inside, box: LayoutNode): number | undefined {
    const { inner } = this;
    if (!(box.traits.guides & guide.bit)) return undefined;
    return inner
      ? inner.explicit(guide, proposal, inner.measure(proposal, inside), inside, box)
      : inside.explicit?.(guide, proposal);
  }

  explicit(guide: Guide, proposal: Proposal, size: Size, inside: Inside, box: LayoutNode): number | undefined {
    return this.explicitAt(this.place(proposal, size, inside, box), guide, inside, box);
  }

  protected explicitAt(spot: Spot, guide: Guide, inside: Inside, box: LayoutNode): number | undefined {
    const value = this.explicitInner(guide, spot.proposal, inside, box);
    // Lining up two infinite views gives NaN.
    return value === undefined ? undefined : value + (guide.axis === 'horizontal' ? spot.x : spot.y) || 0;
  }
}

/** Where a whole chain puts what is inside it. */
export function placeThrough(steps: Step, proposal: Proposal, size: Size, inside: Inside, box: LayoutNode): Spot {
  const outer = steps.place(proposal, size, inside, box);
  if (!steps.inner) return outer;
  const spot = placeThrough(steps.inner, outer.proposal, steps.inner.measure(outer.proposal, inside), inside, box);
  return { x: outer.x + spot.x, y: outer.y + spot.y, proposal: spot.proposal };
}

/** How two chains of the same kinds of step differ. */
export function changeBetween(before: Step | null, after: Step | null): 'none' | 'place' | 'size' {
  if (!before || !after || before === after) return 'none';
  const isSame = after.equals(before);
  if (!isSame && !after.onlyMoves) return 'size';
  const inner = changeBetween(before.inner, after.inner);
  return isSame || inner === 'size' ? inner : 'place';
}
