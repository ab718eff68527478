import type { Size } from '../../geometry/point.js';
import { ClosureNode } from '../../tree/body-node.js';
import { type Children, Element } from '../../tree/element.js';
import { ContainerBox } from '../container-box.js';
import { type GeometryProxy, isOutdated, proxyFor, type Readings } from '../geometry-proxy.js';
import type { Placement } from '../layout-node.js';
import type { Observer } from '../pipeline.js';
import { type Proposal, takeProposal } from '../proposal.js';
import { PLAIN_TRAITS, type Traits } from '../traits.js';

/** Builds its content once it has been placed, and again when anything that the content read has changed. */
export class GeometryReaderBox extends ContainerBox<(proxy: GeometryProxy) => Children> implements Observer {
  private readings: Readings | undefined;
  private built: Children;

  protected override update(): void {
    this.pipeline.observers.add(this);
    if (!this.placed) return;
    this.readings = new Map();
    const proxy = proxyFor(this, this.readings);
    this.built = new Element(ClosureNode, () => this.props(proxy));
  }

  protected override get content(): Children {
    return this.built;
  }

  observe(): void {
    if (this.placed && !this.isDirty && isOutdated(this.readings)) this.runtime.departures.refresh(this);
  }

  protected sizeThatFits(proposal: Proposal): Size {
    return takeProposal(proposal);
  }

  protected override arrange(_proposal: Proposal, size: Size): readonly Placement[] {
    return this.boxes.map((box) => ({ box, x: 0, y: 0, proposal: size }));
  }

  protected override computeTraits(): Traits {
    return PLAIN_TRAITS;
  }

  protected override release(): void {
    super.release();
    this.pipeline.observers.delete(this);
  }
}
