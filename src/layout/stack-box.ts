import type { Size } from '../geometry/point.js';
import type { Guide } from './alignment.js';
import type { Box } from './box.js';
import { ContainerBox } from './container-box.js';
import type { Placement } from './layout-node.js';
import { type Axis, along, crossOf, oriented, type Proposal } from './proposal.js';
import { amend, gapBetween, type Traits } from './traits.js';

export interface StackProps {
  readonly axis: Axis;
  readonly guide: Guide;
  readonly spacing: number | undefined;
}

/** How far children that share a guide reach before and after it. */
export function extentAround(
  guide: Guide,
  boxes: readonly Box[],
  offer: (index: number) => Proposal,
): [number, number] {
  let before = -Infinity;
  let after = -Infinity;
  boxes.forEach((box, index) => {
    const length = along(guide.axis, box.measure(offer(index)));
    const value = box.guide(guide, offer(index));
    before = Math.max(before, value);
    after = Math.max(after, length === Infinity ? length : length - value);
  });
  return [before, after];
}

/** Subtracts lengths, either of which may be infinite. */
const less = (room: number, used: number): number => (room === Infinity ? room : room - used);

/** HStack and VStack. */
export class StackBox extends ContainerBox<StackProps> {
  override get stackAxis(): Axis {
    return this.props.axis;
  }

  /** A stack of one child is that child, in all but name. */
  private get only(): Box | undefined {
    return this.boxes.length === 1 ? this.boxes[0] : undefined;
  }

  private gapBefore(index: number): number {
    const { boxes, props } = this;
    return index === 0 ? 0 : (props.spacing ?? gapBetween(boxes[index - 1].traits, boxes[index].traits, props.axis));
  }

  /** What each child is offered: the least flexible of the highest priority choose first. */
  private distribute(main: number | null, cross: number | null): Proposal[] {
    const { boxes } = this;
    const { axis } = this.props;
    if (main === null) return Array(boxes.length).fill(oriented(axis, null, cross));
    const [least, most] = [oriented(axis, 0, cross), oriented(axis, Infinity, cross)];
    let room = main;
    let reserved = 0;
    const queue = boxes.map((box, index) => {
      const low = along(axis, box.measure(least));
      room -= this.gapBefore(index);
      reserved += low;
      return { box, index, low, range: less(along(axis, box.measure(most)), low), priority: box.traits.priority };
    });
    // Two infinities differ by NaN, which falls through to the next rule as a tie does.
    queue.sort((a, b) => b.priority - a.priority || a.range - b.range || (a.range === Infinity && b.low - a.low) || 0);
    const offers: Proposal[] = Array(boxes.length);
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
    const { axis, guide } = this.props;
    const offers = this.distribute(along(axis, proposal), along(crossOf(axis), proposal));
    const length = this.boxes.reduce(
      (sum, box, index) => sum + this.gapBefore(index) + along(axis, box.measure(offers[index])),
      0,
    );
    const [before, after] = extentAround(guide, this.boxes, (index) => offers[index]);
    return oriented(axis, Math.max(0, length), Math.max(0, before) + Math.max(0, after));
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    if (this.only) return [{ box: this.only, x: 0, y: 0, proposal }];
    const { axis, guide } = this.props;
    const cross = crossOf(axis);
    const offers = this.distribute(along(axis, proposal), along(cross, proposal) ?? along(cross, size));
    const line = Math.max(0, extentAround(guide, this.boxes, (index) => offers[index])[0]);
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
