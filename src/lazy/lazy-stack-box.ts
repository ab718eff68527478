import type { Box } from '../layout/box.js';
import { extentAround, type StackProps } from '../layout/containers/stack-box.js';
import { type Axis, oriented } from '../layout/proposal.js';
import { gapBetween } from '../layout/traits.js';
import { LazyBox, type LazyProps } from './lazy-box.js';
import type { Tracks } from './plan.js';

export class LazyStackBox extends LazyBox<StackProps & LazyProps> {
  override get stackAxis(): Axis {
    return this.props.axis;
  }

  protected gap(above: Box, below: Box): number {
    return this.props.spacing ?? gapBetween(above.traits, below.traits, this.props.axis);
  }

  /** It takes all the room across its axis, since it cannot know how wide the rows that it has not built are. */
  protected tracks(cross: number | null): Tracks {
    const { axis, guide } = this.props;
    const proposal = oriented(axis, null, cross);
    const reach = extentAround(guide, this.boxes, proposal);
    const [before, after] = [Math.max(0, reach.before), Math.max(0, reach.after)];
    const extent = cross ?? before + after;
    const line =
      typeof guide.fallback === 'number' && !guide.combine ? guide.fallback * extent : (extent + before - after) / 2;
    return { count: 1, extent, proposal: () => proposal, position: (box) => [line - box.guide(guide, proposal), 0] };
  }
}
