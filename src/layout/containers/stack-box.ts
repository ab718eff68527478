import type { Size } from '../../geometry/point.js';
import type { Guide } from '../alignment.js';
import type { Box } from '../box.js';
import { ContainerBox, turnChildren } from '../container-box.js';
import type { Placement } from '../layout-node.js';
import { type Axis, along, crossOf, oriented, type Proposal } from '../proposal.js';
import { RootBox } from '../root-box.js';
import { amend, gapBetween, type Traits } from '../traits.js';

export interface StackProps {
  readonly axis: Axis;
  readonly guide: Guide;
  readonly spacing: number | null | undefined;
}

/** How far a view of this length reaches past a guide. */
export const reachAfter = (guide: number, length: number): number => (length === Infinity ? length : length - guide);

/** How far children that share a guide reach before and after it, given one proposal for each or for all. */
export function extentAround(
  guide: Guide,
  boxes: readonly Box[],
  offers: Proposal[] | Proposal,
): { before: number; after: number } {
  let before = -Infinity;
  let after = -Infinity;
  for (let index = 0; index < boxes.length; index++) {
    const offer = Array.isArray(offers) ? offers[index] : offers;
    const size = boxes[index].measure(offer);
    const value = boxes[index].guide(guide, offer, size);
    before = Math.max(before, value);
    after = Math.max(after, reachAfter(value, along(guide.axis, size)));
  }
  return { before, after };
}

/** A child's claim on a stack's room: its least length, and how much longer it can be. */
interface Turn {
  readonly box: Box;
  readonly index: number;
  readonly priority: number;
  low: number;
  range: number;
}

// Two infinities differ by NaN, which falls through to the next rule as a tie does.
const byTurn = (a: Turn, b: Turn): number =>
  b.priority - a.priority || a.range - b.range || (a.range === Infinity && b.low - a.low) || 0;

/** Subtracts lengths, either of which may be infinite. */
const less = (room: number, used: number): number => (room === Infinity ? room : room - used);

/** HStack and VStack. */
export class StackBox extends ContainerBox<StackProps> {
  /** The stage's own stack, under the root, is one only to several views. */
  override get stackAxis(): Axis | null {
    return this.only && this.parent instanceof RootBox ? null : this.props.axis;
  }

  protected override update(previous: StackProps | undefined): void {
    super.update(previous);
    if (previous && previous.axis !== this.props.axis) turnChildren(this);
  }

  /** A stack of one child is that child, in all but name. */
  private get only(): Box | undefined {
    return this.boxes.length === 1 ? this.boxes[0] : undefined;
  }

  private gapBefore(index: number): number {
    const { boxes, props } = this;
    return index === 0 ? 0 : (props.spacing ?? gapBetween(boxes[index - 1].traits, boxes[index].traits, props.axis));
  }

  /** The children by priority, highest first. Only those that share one need probing to settle their order. */
  private get queue(): Turn[] {
    const turns = this.boxes.map((box, index) => ({ box, index, low: 0, range: 0, priority: box.traits.priority }));
    return turns.sort(byTurn);
  }

  /** What each child is offered. Measuring recurses through here, so it keeps its calls and locals few. */
  private distribute(main: number | null, cross: number | null): Proposal[] {
    const { axis } = this.props;
    const room =
      main === null
        ? null
        : Math.max(
            0,
            this.boxes.reduce((left, _, at) => left - this.gapBefore(at), main),
          );
    // With no room or endless room, order changes nothing. Probing anyway would branch at every level of nesting.
    if (!room || room === Infinity) return Array(this.boxes.length).fill(oriented(axis, room, cross));
    const { queue } = this;
    const least = oriented(axis, 0, cross);
    const most = oriented(axis, Infinity, cross);
    for (let at = 0; at < queue.length; at++) {
      const turn = queue[at];
      const hasPeers = turn.priority === queue[at - 1]?.priority || turn.priority === queue[at + 1]?.priority;
      if (hasPeers || at > 0) turn.low = along(axis, turn.box.measure(least));
      if (hasPeers) turn.range = less(along(axis, turn.box.measure(most)), turn.low);
    }
    return this.serve(queue.sort(byTurn), room, cross);
  }

  /** Offers each child in turn an equal share of what is left, less the minima of lower priorities. */
  private serve(queue: readonly Turn[], whole: number, cross: number | null): Proposal[] {
    const { axis } = this.props;
    const offers: Proposal[] = Array(queue.length);
    let room = whole;
    let reserved = queue.reduce((sum, { low }) => sum + low, 0);
    for (let at = 0, end = 0; at < queue.length; at++) {
      const { box, index, priority } = queue[at];
      while (queue[end]?.priority === priority) reserved -= queue[end++].low;
      const share = less(room, end === queue.length ? 0 : reserved) / (end - at);
      offers[index] = oriented(axis, Math.max(0, share || 0), cross);
      room = less(room, along(axis, box.measure(offers[index])));
    }
    return offers;
  }

  protected sizeThatFits(proposal: Proposal): Size {
    if (this.only) return this.only.measure(proposal);
    const { axis } = this.props;
    const offers = this.distribute(along(axis, proposal), along(crossOf(axis), proposal));
    let length = 0;
    for (let index = 0; index < offers.length; index++)
      length += this.gapBefore(index) + along(axis, this.boxes[index].measure(offers[index]));
    const { before, after } = extentAround(this.props.guide, this.boxes, offers);
    return oriented(axis, Math.max(0, length), Math.max(0, before) + Math.max(0, after));
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    if (this.only) return [{ box: this.only, x: 0, y: 0, proposal }];
    const { axis, guide } = this.props;
    const cross = crossOf(axis);
    const offers = this.distribute(along(axis, proposal), along(cross, proposal) ?? along(cross, size));
    const line = Math.max(0, extentAround(guide, this.boxes, offers).before);
    let position = 0;
    return this.boxes.map((box, index) => {
      position += this.gapBefore(index);
      const { width: x, height: y } = oriented(axis, position, line - box.guide(guide, offers[index]));
      position += along(axis, box.measure(offers[index]));
      return { box, x, y, proposal: offers[index] };
    });
  }

  protected override computeTraits(): Traits {
    if (this.only) return this.only.traits;
    const [first, last] = [this.boxes[0]?.traits, this.boxes.at(-1)?.traits];
    const traits = super.computeTraits();
    if (!first || !last) return traits;
    return amend(
      traits,
      this.props.axis === 'vertical'
        ? { top: first.top, bottom: last.bottom }
        : { leading: first.leading, trailing: last.trailing },
    );
  }
}
