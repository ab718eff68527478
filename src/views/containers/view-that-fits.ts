import { type Size, ZERO_SIZE } from '../../geometry/point.js';
import type { Box } from '../../layout/box.js';
import { ContainerBox } from '../../layout/container-box.js';
import type { Placement } from '../../layout/layout-node.js';
import type { Measurement } from '../../layout/measurements.js';
import type { Axis, Proposal } from '../../layout/proposal.js';
import { axisRule } from '../../layout/proposal.js';
import { splitArguments } from '../arguments.js';
import type { Content } from '../content.js';
import { View } from '../view.js';

class FittingBox extends ContainerBox<{ in?: Axis }> {
  private chosen: Box | undefined;

  override get paintOrder(): readonly Box[] {
    return this.chosen ? [this.chosen] : [];
  }

  private choose({ width, height }: Proposal): Box | undefined {
    const roomX = this.props.in === 'vertical' ? null : width;
    const roomY = this.props.in === 'horizontal' ? null : height;
    const fits = (box: Box): boolean => {
      const ideal = box.measure({
        width: this.props.in === 'vertical' ? width : null,
        height: this.props.in === 'horizontal' ? height : null,
      });
      return ideal.width <= (roomX ?? Infinity) + 1e-9 && ideal.height <= (roomY ?? Infinity) + 1e-9;
    };
    return this.boxes.find(fits) ?? this.boxes.at(-1);
  }

  protected sizeThatFits(proposal: Proposal): Size {
    return this.choose(proposal)?.measure(proposal) ?? ZERO_SIZE;
  }

  protected override arrange(proposal: Proposal): readonly Placement[] {
    const box = this.choose(proposal);
    return box ? [{ box, x: 0, y: 0, proposal }] : [];
  }

  protected override placeContent(): void {
    const chosen = this.choose((this.placed as Measurement).proposal);
    if (chosen !== this.chosen) {
      this.chosen = chosen;
      chosen?.forgetFrames();
      this.markItemsChanged();
    }
    super.placeContent();
  }
}

/** Shows the first child whose ideal size fits, on both axes or on one, or else the last. */
export function ViewThatFits(...content: Content[]): View;
export function ViewThatFits(axis: Axis | { in?: Axis }, ...content: Content[]): View;
export function ViewThatFits(...parts: unknown[]): View {
  const given = typeof parts[0] === 'string' && parts[0] ? [{ in: parts[0] }, ...parts.slice(1)] : parts;
  return new View(FittingBox, ...splitArguments<{ in?: Axis }>('ViewThatFits', given, { in: axisRule }));
}
