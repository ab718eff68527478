import { coordCount, type Outline } from './outline.js';
import type { Point } from './point.js';

/** One step of a path. */
export type PathElement =
  | { readonly kind: 'move' | 'line'; readonly to: Point }
  | { readonly kind: 'quadCurve'; readonly to: Point; readonly control: Point }
  | { readonly kind: 'curve'; readonly to: Point; readonly control1: Point; readonly control2: Point }
  | { readonly kind: 'closeSubpath' };

export function elementsOf({ verbs, coords }: Outline): PathElement[] {
  let end = 0;
  const last = (back: number): Point => ({ x: coords[end - 2 * back], y: coords[end - 2 * back + 1] });
  return [...verbs].map((verb) => {
    end += coordCount(verb);
    if (verb === 'Z') return { kind: 'closeSubpath' };
    if (verb === 'C') return { kind: 'curve', to: last(1), control1: last(3), control2: last(2) };
    if (verb === 'Q') return { kind: 'quadCurve', to: last(1), control: last(2) };
    return { kind: verb === 'M' ? 'move' : 'line', to: last(1) };
  });
}
