import { check, isPlainObject } from '../errors/check.js';
import { fail } from '../errors/fail.js';
import { rule } from '../errors/rules.js';
import { type CGRect, toCGRect } from '../geometry/cg-rect.js';
import type { Size } from '../geometry/point.js';
import { type Rect, rect, translate } from '../geometry/rect.js';
import { sameValue } from '../tree/same-value.js';
import type { Box } from './box.js';
import { ancestorsOf, layoutRect, rectOutside } from './coordinates.js';
import { type EdgeInsets, toInsets } from './edges.js';
import { ModifierBox } from './modifier-box.js';
import { type Axis, axisRule } from './proposal.js';
import { safeAreaOf } from './safe-area.js';

/** The view's own coordinates, the stage's, the nearest scroll view's, or those named by `.coordinateSpace`. */
export type CoordinateSpace =
  'local' | 'global' | 'scrollView' | { scrollView: { axis: Axis } } | { named: string } | (string & {});

/** A view's size and place, at the values that layout gave it. */
export interface GeometryProxy {
  readonly size: Size;
  /** How far the view could grow past the safe area on each side. */
  readonly safeAreaInsets: Required<EdgeInsets>;
  /** Its box in a space. `CGRect(proxy.frame(space))` has `minY` and the rest. */
  frame(space: CoordinateSpace): Rect;
  /** The frame of the view that owns a space, in this view's coordinates. Null if no view round this one does. */
  bounds(space: CoordinateSpace): CGRect | null;
  /** Where an anchor lies in this view's coordinates. In Swift it is `proxy[anchor]`. */
  resolve<Value>(anchor: Anchor<Value>): Value;
}

/** A place in one view, which another view's `GeometryProxy` can resolve. `anchorPreference` makes them. */
export interface Anchor<Value> {
  /** Keeps other objects, and anchors of another type, from passing for this one in the published types. */
  readonly isAnchorOf?: Value;
  /** @internal */
  resolveIn(box: Box): Value;
}

export class NamedSpaceBox extends ModifierBox<string> {
  get spaceName(): string {
    return this.props;
  }
}

const axisOf = (space: CoordinateSpace): Axis | undefined =>
  (space as { scrollView?: { axis?: Axis } }).scrollView?.axis;

export const spaceRule = rule(
  "'local', 'global', 'scrollView', { scrollView: { axis } } or { named }",
  (value) =>
    typeof value === 'string' ||
    (isPlainObject(value) && (typeof value.named === 'string' || axisRule.accepts(axisOf(value as CoordinateSpace)))),
);

/** The box whose corner is a space's origin: null for the stage, and undefined if there is no such space. */
function findOwner(call: string, box: Box, space: CoordinateSpace): Box | null | undefined {
  check(call, 'the coordinate space', space, spaceRule);
  if (space === 'local' || space === 'global') return space === 'local' ? box : null;
  const [name, axis] = [nameOf(space), axisOf(space)];
  // A scroll view's props say along which axes it scrolls.
  return ancestorsOf(box).find(
    (at) => 'spaceName' in at && at.spaceName === name && (!axis || (at.props as Record<Axis, boolean>)[axis]),
  );
}

const nameOf = (space: CoordinateSpace): string =>
  typeof space === 'string' ? space : 'named' in space ? space.named : 'scrollView';

export function spaceOwner(call: string, box: Box, space: CoordinateSpace): Box | null {
  const owner = findOwner(call, box, space);
  if (owner !== undefined) return owner;
  return fail(
    call,
    `no view round this one has the coordinate space '${nameOf(space)}'`,
    "Name one with .coordinateSpace, or use 'local' or 'global'",
  );
}

export function frameIn(box: Box, space: CoordinateSpace): Rect {
  const owner = spaceOwner('proxy.frame', box, space);
  return translate(rectOutside(box, layoutRect(box), false, owner), 0 - (owner?.x ?? 0), 0 - (owner?.y ?? 0));
}

function boundsOf(box: Box, space: CoordinateSpace): CGRect | null {
  const owner = findOwner('proxy.bounds', box, space);
  if (owner === undefined) return null;
  const { x, y } = frameIn(box, space);
  const { width, height } = (owner ?? (ancestorsOf(box).at(-1) as Box)).size;
  return toCGRect(rect(0 - x, 0 - y, width, height));
}

const anchorRule = rule('an anchor from .anchorPreference', (value) => !!(value as Anchor<unknown> | null)?.resolveIn);

/** What has been read through a proxy. Each function says whether its answer has changed since. */
export type Readings = Map<unknown, () => boolean>;

export const isOutdated = (readings: Readings | undefined): boolean =>
  !readings || [...readings.values()].some((hasChanged) => hasChanged());

export function proxyFor(box: Box, readings?: Readings): GeometryProxy {
  const read = <Value>(key: unknown, get: () => Value): Value => {
    const value = get();
    readings?.set(key, () => !sameValue(value, get()));
    return value;
  };
  return {
    size: read('size', () => ({ width: box.size.width, height: box.size.height })),
    get safeAreaInsets(): Required<EdgeInsets> {
      return read('insets', () => toInsets(safeAreaOf(box)));
    },
    frame: (space) => toCGRect(read(JSON.stringify(space), () => frameIn(box, space))),
    bounds: (space) => read(JSON.stringify([space]), () => boundsOf(box, space)),
    resolve: (anchor) => read(check('proxy.resolve', 'the anchor', anchor, anchorRule), () => anchor.resolveIn(box)),
  };
}
