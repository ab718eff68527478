import { check, checkOptions } from '../../errors/check.js';
import { describe, fail } from '../../errors/fail.js';
import { anything, finite, orNull } from '../../errors/rules.js';
import { type Point, pointRule } from '../../geometry/point.js';
import { type UnitPoint, unitPointRule } from '../../geometry/unit-point.js';
import { type Edge, edgeRule } from '../../layout/edges.js';
import type { Place } from '../../scrolling/scroll-settings.js';
import { type State, state } from '../../state/state.js';
import { idRule } from '../arguments.js';

/** Somewhere to scroll to: a view, an edge of the content, or a distance from its start on one axis or both. */
export type ScrollDestination =
  | { id: unknown; anchor?: UnitPoint | null }
  | { edge: Edge }
  | { point: Point }
  | { x: number; y?: number }
  | { y: number };

const RULES = {
  id: idRule,
  anchor: orNull(unitPointRule),
  edge: edgeRule,
  point: pointRule,
  x: finite,
  y: finite,
  idType: anything,
};

function toPlace(call: string, destination: object): Place {
  type Given = Place & { point?: Point };
  const { id, anchor, edge, point, x = point?.x, y = point?.y } = checkOptions(call, destination as Given, RULES);
  if ([id ?? anchor, edge, x ?? y].filter((part) => part !== undefined).length > 1)
    fail(call, `${describe(destination)} names more than one place`, 'Pass an id, an edge or a point');
  return { id, anchor, edge, x, y };
}

class PositionValue {
  /** @internal */
  readonly place: State<Place>;

  /** @internal */
  constructor(place: Place) {
    this.place = state(place);
  }

  /** The id of the view that it was sent to, or that the user has scrolled to. */
  get viewID(): unknown {
    return this.place.value.id ?? null;
  }

  /** The edge that it was sent to, until the user scrolls. */
  get edge(): Edge | null {
    return this.place.value.edge ?? null;
  }

  /** The distance across that it was sent to, until the user scrolls. */
  get x(): number | null {
    return this.place.value.x ?? null;
  }

  /** Likewise, down. */
  get y(): number | null {
    return this.place.value.y ?? null;
  }

  /** Both distances, if it was sent to both. */
  get point(): Point | null {
    const { x, y } = this;
    return x === null || y === null ? null : { x, y };
  }

  /** Whether the user has scrolled since it was last sent anywhere. */
  get isPositionedByUser(): boolean {
    return this.place.value.isByUser ?? false;
  }

  /** Scrolls the scroll view that it is bound to. Inside `withAnimation` it animates. */
  scrollTo(destination: ScrollDestination): void {
    const place = toPlace('scrollTo', destination);
    check('scrollTo', 'the id', place.id ?? place.edge ?? place.x ?? place.y, idRule);
    this.place.value = place;
  }
}

/** Where a scroll view is, or is to go. A body that reads one of its properties runs again when it moves. */
export interface ScrollPosition extends PositionValue {}

/** Makes the value for the state of `.scrollPosition(state)`. Ids need no type here, so `idType` may be left out. */
export function ScrollPosition(
  start: (ScrollDestination & { idType?: unknown }) | { idType?: unknown } = {},
): ScrollPosition {
  return new PositionValue(toPlace('ScrollPosition', start));
}
