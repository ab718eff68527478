import { check } from '../../errors/check.js';
import { callback } from '../../errors/rules.js';
import type { Size } from '../../geometry/point.js';
import { type Rect, sameRect } from '../../geometry/rect.js';
import { ContainerBox } from '../../layout/container-box.js';
import type { Placement } from '../../layout/layout-node.js';
import type { Observer } from '../../layout/pipeline.js';
import { type Proposal, takeProposal } from '../../layout/proposal.js';
import { PLAIN_TRAITS, type Traits } from '../../layout/traits.js';
import { ClosureNode } from '../../tree/body-node.js';
import { type Children, Element } from '../../tree/element.js';
import { sameValue } from '../../tree/same-value.js';
import type { Content } from '../content.js';
import { View } from '../view.js';
import { type CoordinateSpace, frameIn, type GeometryProxy, proxyFor } from './geometry-proxy.js';

/** Builds its content once it has been placed, and again when anything that the content read has changed. */
class GeometryReaderBox extends ContainerBox<(proxy: GeometryProxy) => Content> implements Observer {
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

/** Takes all the space offered, and builds its content, at the top left, from its own size and place. */
export function GeometryReader(content: (proxy: GeometryProxy) => Content): View {
  return new View(GeometryReaderBox, check('GeometryReader', 'the content', content, callback));
}
