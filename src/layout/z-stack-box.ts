import type { Size } from '../geometry/point.js';
import type { Guide, GuidePair } from './alignment.js';
import type { Box } from './box.js';
import { ContainerBox } from './container-box.js';
import type { Placement } from './layout-node.js';
import { isProbe, type Proposal } from './proposal.js';
import { extentAround } from './stack-box.js';
import type { Traits } from './traits.js';

/** Children on top of each other, lined up on two guides. */
export class ZStackBox extends ContainerBox<GuidePair> {
  /** Only the children of the highest priority decide the size. */
  private get deciding(): readonly Box[] {
    const highest = this.boxes.reduce((most, box) => Math.max(most, box.traits.priority), -Infinity);
    return this.boxes.filter((box) => box.traits.priority === highest);
  }

  protected sizeThatFits(proposal: Proposal): Size {
    if (this.boxes.length === 1) return this.boxes[0].measure(proposal);
    const { deciding } = this;
    const x = extentAround(this.props.horizontal, deciding, proposal);
    const y = extentAround(this.props.vertical, deciding, proposal);
    return { width: Math.max(0, x.before + x.after), height: Math.max(0, y.before + y.after) };
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    if (this.boxes.length === 1) return [{ box: this.boxes[0], x: 0, y: 0, proposal }];
    const { deciding } = this;
    const { horizontal, vertical } = this.props;
    const lineX = extentAround(horizontal, deciding, size).before;
    const lineY = extentAround(vertical, deciding, size).before;
    return this.boxes.map((box) => ({
      box,
      x: lineX - box.guide(horizontal, size),
      y: lineY - box.guide(vertical, size),
      proposal: size,
    }));
  }

  protected override explicitGuide(guide: Guide, proposal: Proposal, size: Size): number | undefined {
    return super.explicitGuide(guide, proposal, isProbe(proposal) ? (proposal as Size) : size);
  }

  protected override computeTraits(): Traits {
    return this.boxes.length === 1 ? this.boxes[0].traits : super.computeTraits();
  }
}
