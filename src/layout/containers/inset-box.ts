import type { Size } from '../../geometry/point.js';
import type { Box } from '../box.js';
import type { Sides } from '../edges.js';
import type { Placement } from '../layout-node.js';
import type { Measurement } from '../measurements.js';
import { type Axis, along, crossOf, oriented, type Proposal } from '../proposal.js';
import type { SafeAreaOwner } from '../safe-area.js';
import { amend, gapBetween, PLAIN_TRAITS, type Traits } from '../traits.js';
import { type LayerProps, OverlayBox } from './layer-boxes.js';

interface InsetProps extends LayerProps {
  /** An index of `EDGES`. */
  readonly side: number;
  readonly spacing?: number | null;
}

/** Puts a bar along one side, and takes the bar's room out of its child's safe area. */
export class InsetBox extends OverlayBox<InsetProps> implements SafeAreaOwner {
  override get frameOwner(): Box {
    return this;
  }

  get safeInsets(): Sides {
    const insets = [0, 0, 0, 0];
    insets[this.props.side] = this.share(this.finalOffer(this.placed as Measurement)).inset;
    return insets;
  }

  private get axis(): Axis {
    return this.props.side % 2 ? 'horizontal' : 'vertical';
  }

  protected override sameProps(previous: InsetProps, next: InsetProps): boolean {
    return previous.side === next.side && previous.spacing === next.spacing && super.sameProps(previous, next);
  }

  /** The bar may have all but the least that the child needs, and the child has the rest. */
  private share(proposal: Proposal): { toBar: Proposal; toChild: Proposal; inset: number } {
    const { axis, child, secondary, props } = this;
    const less = (used: number): Proposal => {
      const room = along(axis, proposal);
      return oriented(
        axis,
        room && (room === Infinity ? room : Math.max(0, room - used)),
        along(crossOf(axis), proposal),
      );
    };
    const [first, second] = props.side < 2 ? [secondary, child] : [child, secondary];
    const gap = props.spacing ?? gapBetween(first.traits, second.traits, axis);
    const toBar = less(gap + along(axis, child.measure(less(Infinity))));
    const inset = gap + along(axis, secondary.measure(toBar));
    return { toBar, toChild: less(inset), inset };
  }

  /** As in a stack, the two are placed with the breadth that they came to. */
  private finalOffer({ proposal, size }: { proposal: Proposal; size: Size }): Proposal {
    const cross = crossOf(this.axis);
    return oriented(cross, along(cross, proposal) ?? along(cross, size), along(this.axis, proposal));
  }

  protected override sizeThatFits(proposal: Proposal): Size {
    const { axis } = this;
    const { toBar, toChild, inset } = this.share(proposal);
    const sizes = [this.child.measure(toChild), this.secondary.measure(toBar)];
    const breadth = Math.max(...sizes.map((size) => along(crossOf(axis), size)));
    return oriented(axis, Math.max(0, along(axis, sizes[0]) + inset), breadth);
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    const { axis, child, secondary, props } = this;
    const cross = crossOf(axis);
    const { toBar, toChild } = this.share(this.finalOffer({ proposal, size }));
    const guide = props.guides[cross];
    const line = (along(cross, size) - along(cross, child.measure(toChild))) / 2 + child.guide(guide, toChild);
    const place = (box: Box, offer: Proposal, isFirst: boolean): Placement => {
      const start = isFirst ? 0 : along(axis, size) - along(axis, box.measure(offer));
      const { width: x, height: y } = oriented(axis, start, line - box.guide(guide, offer));
      return { box, x, y, proposal: offer };
    };
    return [place(child, toChild, props.side > 1), place(secondary, toBar, props.side < 2)];
  }

  protected override computeTraits(): Traits {
    return amend(PLAIN_TRAITS, { guides: this.child.traits.guides });
  }
}
