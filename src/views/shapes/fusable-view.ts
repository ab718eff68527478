import type { FrameProps } from '../../layout/frame-rules.js';
import { type Move, PlacedShapeBox, type PlacedShapeProps } from '../../shapes/placed-shape-box.js';
import { ShapeBox, type ShapeProps } from '../../shapes/shape-box.js';
import { View } from '../view.js';

function place(shape: ShapeProps, frame: FrameProps, x: number, y: number, move?: Move): View {
  const { figure, style, eoFill, stroke, isBorder } = shape;
  const { width, height, alignment } = frame;
  const props = { figure, style, width, height, x, y };
  const isPlain = !(eoFill || stroke || alignment);
  return new FusableView(
    PlacedShapeBox,
    isPlain ? props : { ...props, eoFill, stroke, isBorder, alignment },
    undefined,
    move,
  );
}

// Whether to fuse depends on the calls alone, never on their values, or a change of value would change identity.

/** A shape or a paint, which takes the frame and the move that directly follow it into one box. */
export class FusableView extends View {
  /** @internal */
  override fuseFrame(frame: FrameProps): View | undefined {
    return this.kind === ShapeBox ? place(this.props as ShapeProps, frame, 0, 0) : undefined;
  }

  /** @internal */
  override fuseMove(move: Move, x: number, y: number): View | undefined {
    const props = this.props as PlacedShapeProps;
    return this.kind === PlacedShapeBox && this.subkind === undefined ? place(props, props, x, y, move) : undefined;
  }
}
