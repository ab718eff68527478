import type { Size } from '../../geometry/point.js';
import type { Guide, GuidePair } from '../alignment.js';
import { ContainerBox } from '../container-box.js';
import type { Placement } from '../layout-node.js';
import { isProbe, type Proposal } from '../proposal.js';
import type { Traits } from '../traits.js';
import { reachAfter } from './stack-box.js';

/** Children on top of each other, lined up on two guides. */
export class ZStackBox extends ContainerBox<GuidePair> {
  /** How far the children reach on each side of the two guides. Only those of the highest priority count. */
  private extent(proposal: Proposal): { left: number; top: number; right: number; bottom: number } {
    const { horizontal, vertical } = this.props;
    const { boxes } = this;
    const highest = boxes.reduce((most, box) => Math.max(most, box.traits.priority), -Infinity);
    let [left, top, right, bottom] = [-Infinity, -Infinity, -Infinity, -Infinity];
    let previous: Size | undefined;
    for (let index = 0; index < boxes.length; index++) {
      const box = boxes[index];
      const { priority, guides } = box.traits;
      if (priority < highest) continue;
      const size = box.measure(proposal);
      // Without explicit guides, a child reaches exactly as far as another of its size.
      if (guides === 0 && size === previous) continue;
      previous = guides === 0 ? size : undefined;
      const x = box.guide(horizontal, proposal, size);
      const y = box.guide(vertical, proposal, size);
      left = Math.max(left, x);
      top = Math.max(top, y);
      right = Math.max(right, reachAfter(x, size.width));
      bottom = Math.max(bottom, reachAfter(y, size.height));
    }
    return { left, top, right, bottom };
  }

  protected sizeThatFits(proposal: Proposal): Size {
    if (this.boxes.length === 1) return this.boxes[0].measure(proposal);
    const { left, top, right, bottom } = this.extent(proposal);
    return { width: Math.max(0, left + right), height: Math.max(0, top + bottom) };
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    if (this.boxes.length === 1) return [{ box: this.boxes[0], x: 0, y: 0, proposal }];
    const { horizontal, vertical } = this.props;
    const { left, top } = this.extent(size);
    return this.boxes.map((box) => {
      const own = box.measure(size);
      return {
        box,
        x: left - box.guide(horizontal, size, own),
        y: top - box.guide(vertical, size, own),
        proposal: size,
      };
    });
  }

  protected override explicitGuide(guide: Guide, proposal: Proposal, size: Size): number | undefined {
    return super.explicitGuide(guide, proposal, isProbe(proposal) ? (proposal as Size) : size);
  }

  protected override computeTraits(): Traits {
    return this.boxes.length === 1 ? this.boxes[0].traits : super.computeTraits();
  }
}
