import type { Size } from '../../geometry/point.js';
import { type Rect, sameRect } from '../../geometry/rect.js';
import { ClosureNode } from '../../tree/body-node.js';
import { type Children, Element } from '../../tree/element.js';
import { sameValue } from '../../tree/same-value.js';
import { ContainerBox } from '../container-box.js';
import { type CoordinateSpace, frameIn, type GeometryProxy, proxyFor } from '../geometry-proxy.js';
import type { Placement } from '../layout-node.js';
import type { Observer } from '../pipeline.js';
import { type Proposal, takeProposal } from '../proposal.js';
import { PLAIN_TRAITS, type Traits } from '../traits.js';

/** Builds its content once it has been placed, and again when anything that the content read has changed. */
export class GeometryReaderBox extends ContainerBox<(proxy: GeometryProxy) => Children> implements Observer {
  private sizeRead: Size | null = null;
  private framesRead = new Map<string, { space: CoordinateSpace; frame: Rect }>();
  private built: Children;

  protected override update(): void {
    this.pipeline.observers.add(this);
    if (!this.placed) return;
    const { size, frame } = proxyFor(this);
    const framesRead: typeof this.framesRead = new Map();
    const record = (space: CoordinateSpace): Rect => {
      const read = { space, frame: frame(space) };
      framesRead.set(JSON.stringify(space), read);
      return read.frame;
    };
    this.sizeRead = size;
    this.framesRead = framesRead;
    this.built = new Element(ClosureNode, () => this.props({ size, frame: record }));
  }

  protected override get content(): Children {
    return this.built;
  }

  observe(): void {
    if (!this.placed || this.isDirty) return;
    const hasMoved = [...this.framesRead.values()].some(({ space, frame }) => !sameRect(frame, frameIn(this, space)));
    if (hasMoved || !sameValue(this.sizeRead, proxyFor(this).size)) this.runtime.departures.refresh(this);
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
