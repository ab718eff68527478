import type { Size } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import { Box } from '../layout/box.js';
import { bringShortcuts } from '../layout/bring-shortcuts.js';
import { Frame } from '../layout/frames.js';
import type { Measurement } from '../layout/measurements.js';
import type { Proposal } from '../layout/proposal.js';
import { isRightToLeft } from '../layout/settings.js';
import { OffsetStep } from '../layout/steps/move-steps.js';
import { changeBetween, placeThrough, type Step } from '../layout/steps/step.js';
import type { Kind } from '../tree/element.js';
import { Element } from '../tree/element.js';
import { sameValue } from '../tree/same-value.js';
import { ShapeBox, type ShapeProps } from './shape-box.js';

/** Stands for the outermost of the steps, for whatever watches the view's frame. */
class Footprint extends Box<null> {
  protected sizeThatFits(proposal: Proposal): Size {
    return proposal as Size;
  }

  override trackFrame(): void {
    this.setFrame((this.parent as PlacedShapeBox).outerFrame());
  }
}

/** The box of a shape or colour that users make, as against one that a modifier such as `border` does. */
export class BareShapeBox<Props = ShapeProps> extends ShapeBox<Props> {
  /** The box that it and the steps after it become. */
  static get fused(): Kind<Step> {
    return PlacedShapeBox;
  }

  constructor() {
    super();
    bringShortcuts();
  }
}

/** A shape that lays itself out through the steps that follow it. Its props are the steps, and its content the shape. */
class PlacedShapeBox extends BareShapeBox<Step> {
  protected override get shape(): ShapeProps {
    return (this.element.content as Element<ShapeProps>).props;
  }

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

  protected override update(): void {
    this.showShape(undefined);
  }

  override receive(element: Element<Step>): void {
    const { shape, props, isDirty } = this;
    this.element = element;
    if (isDirty || !sameValue(shape, this.shape)) this.showShape(shape);
    const change = changeBetween(props, element.props);
    if (change === 'size') this.markNeedsLayout();
    else if (this.placed && (change === 'place' || isDirty)) this.trackFrame();
    this.markClean();
  }

  protected override sizeThatFits(proposal: Proposal): Size {
    return this.props.measure(proposal, this.shape.figure);
  }

  override trackFrame(): void {
    const { figure } = this.shape;
    const { proposal, size } = this.placed as Measurement;
    const spot = placeThrough(this.props, proposal, size, figure, this);
    const own = figure.measure(spot.proposal);
    const left = isRightToLeft(this) ? size.width - spot.x - own.width : spot.x;
    this.setFrame(this.shifted(this.snapFrame(this.x + left, this.y + spot.y, own), true));
    this.boxes[0]?.trackFrame();
  }

  outerFrame(): Rect {
    return this.shifted(this.snapFrame(this.x, this.y, this.size), false);
  }

  /** Adds the offsets: all of them, or only those outside every other step. */
  private shifted(frame: Rect, takesAll: boolean): Rect {
    let { x, y } = frame;
    for (let step: Step | null = this.props; step; step = step.inner) {
      if (step instanceof OffsetStep) {
        x += this.snapOffset(isRightToLeft(this) ? -step.x : step.x);
        y += this.snapOffset(step.y);
      } else if (!takesAll) break;
    }
    return x === frame.x && y === frame.y ? frame : new Frame(x, y, frame.width, frame.height);
  }
}
