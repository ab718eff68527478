import type { Point } from '../geometry/point.js';
import type { Responder } from '../input/router.js';
import { type CoordinateSpace, spaceOwner } from '../layout/geometry-proxy.js';
import { ResponderBox } from './gesture-box.js';
import { coordinatesOf } from './session.js';

export class HoverBox extends ResponderBox<(isOver: boolean) => void> implements Responder {
  hover(isOver: boolean): void {
    this.props(isOver);
  }
}

/** Where a pointer is over a view, or that it has left. */
export type HoverPhase =
  { readonly kind: 'active'; readonly location: Point } | { readonly kind: 'ended'; readonly location: null };

export interface ContinuousHover {
  readonly coordinateSpace?: CoordinateSpace;
  action(phase: HoverPhase): void;
}

export class ContinuousHoverBox extends ResponderBox<ContinuousHover> implements Responder {
  hover(isOver: boolean): void {
    if (!isOver) this.props.action({ kind: 'ended', location: null });
  }

  hoverAt(point: Point): void {
    const { coordinateSpace = 'local', action } = this.props;
    action({ kind: 'active', location: coordinatesOf(spaceOwner('onContinuousHover', this, coordinateSpace))(point) });
  }
}
