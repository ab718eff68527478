import { ORIGIN, type Point, type Size, sameSize } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import { toGuides } from '../layout/alignment.js';
import { Box } from '../layout/box.js';
import { type FrameProps, frameSize, placingOffer, positionedSize } from '../layout/frame-rules.js';
import { Frame } from '../layout/frames.js';
import type { Measurement } from '../layout/measurements.js';
import type { Proposal } from '../layout/proposal.js';
import { isRightToLeft } from '../layout/settings.js';
import { Element } from '../tree/element.js';
import { sameValue } from '../tree/same-value.js';
import { ShapeBox, type ShapeProps } from './shape-box.js';

/** What x and y stand for. It is the element's subkind, which a shape that is only framed does not have. */
export type Move = 'position' | 'offset';

export interface PlacedShapeProps extends ShapeProps, FrameProps {
  readonly x: number;
  readonly y: number;
}

/** Stands for the outermost of the fused modifiers, for whatever watches the view's frame. */
class Footprint extends Box<null> {
  protected sizeThatFits(proposal: Proposal): Size {
    return proposal as Size;
  }

  override trackFrame(): void {
    this.setFrame((this.parent as PlacedShapeBox).outerFrame());
  }
}

/**
 * A shape with the `.frame`, and the `.position` or `.offset`, that directly follow it. It lays out as the separate
 * boxes would. Scenes of many views are mostly made of these, and one box takes half the time and memory of three.
 */
export class PlacedShapeBox extends ShapeBox<PlacedShapeProps> {
  override get boxes(): readonly Box[] {
    return this.children as readonly Box[];
  }

  override get frameOwner(): Box {
    if (this.children.length === 0) {
      const footprint = new Footprint().mount(new Element(Footprint, null), this, this.env);
      footprint.parent = this;
      this.children = [footprint];
      footprint.trackFrame();
    }
    return this.boxes[0];
  }

  protected override update(previous: PlacedShapeProps | undefined): void {
    super.update(previous);
    if (!previous) return;
    const { width, height } = this.props;
    if (!sameValue(previous.width, width) || !sameValue(previous.height, height)) this.markNeedsLayout();
    // A move changes no answer to any proposal.
    else if (this.placed) this.trackFrame();
  }

  private framedSize(proposal: Proposal): Size {
    return frameSize(this.props, proposal, this.props.figure);
  }

  protected override sizeThatFits(proposal: Proposal): Size {
    return this.element.subkind === 'position'
      ? positionedSize(proposal, { measure: (offered) => this.framedSize(offered) })
      : this.framedSize(proposal);
  }

  override trackFrame(): void {
    const { props } = this;
    const { proposal, size: whole } = this.placed as Measurement;
    const isPositioned = this.element.subkind === 'position';
    const size = isPositioned ? this.framedSize(whole) : whole;
    const own = props.figure.measure(placingOffer(props, isPositioned ? whole : proposal, size));
    const inset = sameSize(size, own) ? ORIGIN : this.align(own, size);
    const leading = (isPositioned ? props.x - size.width / 2 : 0) + inset.x;
    const x = this.x + (isRightToLeft(this) ? whole.width - leading - own.width : leading);
    const y = this.y + (isPositioned ? props.y - size.height / 2 : 0) + inset.y;
    this.setFrame(this.withOffset(this.snapFrame(x, y, own)));
    this.boxes[0]?.trackFrame();
  }

  /** Where the shape lies in a frame that it does not fill. */
  private align(own: Size, size: Size): Point {
    const { horizontal, vertical } = toGuides(this.props.alignment);
    return {
      x: this.defaultGuide(horizontal, size) - this.defaultGuide(horizontal, own),
      y: this.defaultGuide(vertical, size) - this.defaultGuide(vertical, own),
    };
  }

  outerFrame(): Rect {
    return this.withOffset(this.snapFrame(this.x, this.y, this.size));
  }

  private withOffset(frame: Rect): Rect {
    if (this.element.subkind !== 'offset') return frame;
    const { x, y } = this.props;
    const across = this.snapOffset(isRightToLeft(this) ? -x : x);
    return new Frame(frame.x + across, frame.y + this.snapOffset(y), frame.width, frame.height);
  }
}
