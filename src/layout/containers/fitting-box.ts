import { type Size, ZERO_SIZE } from '../../geometry/point.js';
import type { Box } from '../box.js';
import { ContainerBox } from '../container-box.js';
import type { Placement } from '../layout-node.js';
import type { Measurement } from '../measurements.js';
import type { Axis, Proposal } from '../proposal.js';

/** Shows the first child that fits on the axes that its props name. */
export class FittingBox extends ContainerBox<readonly Axis[]> {
  private chosen: Box | undefined;

  override get paintOrder(): readonly Box[] {
    return this.chosen ? [this.chosen] : [];
  }

  private choose({ width, height }: Proposal): Box | undefined {
    const [checksX, checksY] = [this.props.includes('horizontal'), this.props.includes('vertical')];
    const roomX = checksX ? width : null;
    const roomY = checksY ? height : null;
    const fits = (box: Box): boolean => {
      const ideal = box.measure({ width: checksX ? null : width, height: checksY ? null : height });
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

  override placeContent(): void {
    const chosen = this.choose((this.placed as Measurement).proposal);
    if (chosen !== this.chosen) {
      this.chosen = chosen;
      chosen?.forgetFrames();
      this.markItemsChanged();
    }
    super.placeContent();
  }
}
