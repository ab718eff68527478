import { check, isPlainObject } from '../errors/check.js';
import { fail } from '../errors/fail.js';
import { rule } from '../errors/rules.js';
import type { Size } from '../geometry/point.js';
import { type Rect, translate } from '../geometry/rect.js';
import type { Box } from './box.js';
import { ancestorsOf, layoutRect, rectOutside } from './coordinates.js';
import { ModifierBox } from './modifier-box.js';

/** The view's own coordinates, the stage's, the nearest scroll view's, or those named by `.coordinateSpace`. */
export type CoordinateSpace = 'local' | 'global' | 'scrollView' | { named: string } | (string & {});

/** A view's size and place, at the values that layout gave it. */
export interface GeometryProxy {
  readonly size: Size;
  frame(space: CoordinateSpace): Rect;
}

export class NamedSpaceBox extends ModifierBox<string> {
  get spaceName(): string {
    return this.props;
  }
}

export const spaceRule = rule(
  "'local', 'global', 'scrollView' or { named }",
  (value) => typeof value === 'string' || (isPlainObject(value) && typeof value.named === 'string'),
);

/** The box whose corner is a space's origin; null for the stage. */
export function spaceOwner(call: string, box: Box, space: CoordinateSpace): Box | null {
  check(call, 'the coordinate space', space, spaceRule);
  if (space === 'local' || space === 'global') return space === 'local' ? box : null;
  const name = typeof space === 'string' ? space : space.named;
  return (
    ancestorsOf(box).find((ancestor) => 'spaceName' in ancestor && ancestor.spaceName === name) ??
    fail(
      call,
      `no view round this one has the coordinate space '${name}'`,
      "Name one with .coordinateSpace, or use 'local' or 'global'",
    )
  );
}

export function frameIn(box: Box, space: CoordinateSpace): Rect {
  const owner = spaceOwner('proxy.frame', box, space);
  return translate(rectOutside(box, layoutRect(box), false, owner), 0 - (owner?.x ?? 0), 0 - (owner?.y ?? 0));
}

export const proxyFor = (box: Box): GeometryProxy => ({
  size: { width: box.size.width, height: box.size.height },
  frame: (space) => frameIn(box, space),
});
