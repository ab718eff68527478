import type { Size } from '../../geometry/point.js';
import type { Element, Kind } from '../../tree/element.js';
import type { Guide } from '../alignment.js';
import type { Box } from '../box.js';
import { ContainerBox, turnChildren } from '../container-box.js';
import type { Placement } from '../layout-node.js';
import type { Axis, Proposal } from '../proposal.js';
import type { Traits } from '../traits.js';
import type { ZStackBox } from './z-stack-box.js';

/** A container that is asked about its owner's children, and is itself never placed or drawn. */
interface Arranger extends Box {
  placements(proposal: Proposal, size: Size): readonly Placement[];
}

const arrangerKinds = new Map<Kind<unknown>, new () => Arranger>();

function makeArranger(kind: Kind<unknown>): Arranger {
  const Made =
    arrangerKinds.get(kind) ??
    class extends (kind as typeof ZStackBox) {
      override get boxes(): readonly Box[] {
        return (this.owner as Box).boxes;
      }

      placements(proposal: Proposal, size: Size): readonly Placement[] {
        return this.arrange(proposal, size);
      }
    };
  arrangerKinds.set(kind, Made);
  return new Made();
}

/** Keeps its children while the container that lays them out, which its props describe, is swapped for another. */
export class AnyLayoutBox extends ContainerBox<Element> {
  private arranger!: Arranger;

  override get stackAxis(): Axis | null {
    return this.arranger.stackAxis;
  }

  protected override update(previous: Element | undefined): void {
    const axis = previous && this.stackAxis;
    this.arranger?.destroy();
    this.arranger = makeArranger(this.props.kind).mount(this.props, this, this.env);
    if (axis !== this.stackAxis) turnChildren(this);
    super.update(previous);
  }

  override remeasure(): boolean {
    this.arranger.remeasure();
    return super.remeasure();
  }

  protected sizeThatFits(proposal: Proposal): Size {
    return this.arranger.measure(proposal);
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    return this.arranger.placements(proposal, size);
  }

  protected override explicitGuide(guide: Guide, proposal: Proposal): number | undefined {
    return this.arranger.explicit(guide, proposal);
  }

  protected override computeTraits(): Traits {
    return this.arranger.traits;
  }

  protected override release(): void {
    super.release();
    this.arranger.destroy();
  }
}
