import type { HorizontalAlignment, VerticalAlignment } from '../../layout/alignment.js';
import type { Box } from '../../layout/box.js';
import { type Axis, oriented } from '../../layout/proposal.js';
import { extentAround, type StackProps } from '../../layout/stack-box.js';
import { gapBetween } from '../../layout/traits.js';
import { type StackOptions, stackArguments } from '../containers/stacks.js';
import type { Content } from '../content.js';
import { View } from '../view.js';
import { LazyBox, type Tracks } from './lazy-box.js';

class LazyStackBox extends LazyBox<StackProps> {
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

/** A VStack that, inside a ScrollView, builds only the `ForEach` rows near the viewport. Rows keep their ideal height. */
export function LazyVStack(...content: Content[]): View;
export function LazyVStack(options: StackOptions<HorizontalAlignment>, ...content: Content[]): View;
export function LazyVStack(...parts: unknown[]): View {
  return new View(LazyStackBox, ...stackArguments('LazyVStack', 'vertical', parts));
}

/** An HStack that, inside a ScrollView, builds only the `ForEach` rows near the viewport. Rows keep their ideal width. */
export function LazyHStack(...content: Content[]): View;
export function LazyHStack(options: StackOptions<VerticalAlignment>, ...content: Content[]): View;
export function LazyHStack(...parts: unknown[]): View {
  return new View(LazyStackBox, ...stackArguments('LazyHStack', 'horizontal', parts));
}
