import type { Size } from '../geometry/point.js';
import { EDGES, type Sides } from './edges.js';
import type { Placement } from './layout-node.js';
import { type Proposal, reduced } from './proposal.js';
import { SizingBox } from './sizing-box.js';
import { amend, PLAIN_EDGE, type Traits } from './traits.js';

export class PaddingBox extends SizingBox<Sides> {
  private inner(proposal: Proposal): Proposal {
    const [top, leading, bottom, trailing] = this.props;
    return reduced(proposal, leading + trailing, top + bottom);
  }

  protected override sizeThatFits(proposal: Proposal): Size {
    const [top, leading, bottom, trailing] = this.props;
    const { width, height } = this.child.measure(this.inner(proposal));
    return { width: Math.max(0, width + leading + trailing), height: Math.max(0, height + top + bottom) };
  }

  protected override arrange(proposal: Proposal): readonly Placement[] {
    return [{ box: this.child, x: this.props[1], y: this.props[0], proposal: this.inner(proposal) }];
  }

  protected override computeTraits(): Traits {
    const padded = EDGES.filter((_, side) => this.props[side] !== 0);
    return amend(super.computeTraits(), Object.fromEntries(padded.map((edge) => [edge, PLAIN_EDGE])));
  }
}
