import { type Size, sameSize } from '../../geometry/point.js';
import { ContainerBox } from '../container-box.js';
import type { Placement } from '../layout-node.js';
import { type Axis, along, type Proposal } from '../proposal.js';
import { type Cell, type GridPlan, type GridProps, planGrid } from './grid-plan.js';
import { AXES, lengthOf, lineUp, ownTrack, sizeGrid } from './grid-sizing.js';

/** Rows of cells whose columns line up. */
export class GridBox extends ContainerBox<GridProps> {
  private sizedPlan(proposal: Proposal): GridPlan {
    const plan = planGrid(this.boxes, this.props);
    sizeGrid(plan, this.props.guides, proposal);
    return plan;
  }

  protected sizeThatFits(proposal: Proposal): Size {
    return sizeOf(this.sizedPlan(proposal));
  }

  protected override arrange(proposal: Proposal): readonly Placement[] {
    const plan = this.sizedPlan(proposal);
    for (const cell of plan.cells) {
      const slot = sizeOf(cell);
      if (!sameSize(slot, cell.box.measure(cell.offer))) cell.offer = slot;
    }
    for (const axis of AXES) {
      let end = 0;
      for (const track of plan.tracks[axis]) {
        track.start = end + (track.gap ?? 0);
        end = track.start + track.length;
        // The cells may answer their slots differently.
        track.before = track.after = -Infinity;
      }
      for (const cell of plan.cells) lineUp(cell, axis, this.props.guides);
    }
    return plan.cells.map((cell) => {
      const [x, y] = AXES.map((axis) => cell.tracks[axis][0].start + this.insetOf(cell, axis));
      return { box: cell.box, x, y, proposal: cell.offer };
    });
  }

  /** How far into its slot a cell starts. */
  private insetOf(cell: Cell, axis: Axis): number {
    const { box, offer, anchor } = cell;
    const slot = sizeOf(cell);
    if (anchor)
      return (along(axis, slot) - along(axis, box.measure(offer))) * anchor[axis === 'horizontal' ? 'x' : 'y'];
    const track = ownTrack(cell, axis);
    const guide = track?.guide ?? this.props.guides[axis];
    if (!track) return this.defaultGuide(guide, slot) - box.guide(guide, offer);
    // The cells that line up move as one through the room that is left. On a guide of no fixed place, they are centred.
    const slack = track.length - track.before - track.after;
    const fraction = typeof guide.fallback === 'number' && !guide.combine ? guide.fallback : 0.5;
    return slack * fraction + track.before - box.guide(guide, offer);
  }
}

const sizeOf = ({ tracks }: Cell | GridPlan): Size => ({
  width: Math.max(0, lengthOf(tracks.horizontal)),
  height: Math.max(0, lengthOf(tracks.vertical)),
});
