import { type ArcForm, type Form, isCircle, type Outline } from '../geometry/outline.js';
import { outlineBounds } from '../geometry/outline-measure.js';
import { ellipseOutline } from '../geometry/outline-shapes.js';
import { type Rect, rect } from '../geometry/rect.js';
import type { Stroke } from './painter.js';

/** What is worked out once per outline, however many views share it. */
interface OutlineFacts {
  readonly id: number;
  readonly bounds: Rect;
  /** Whether it has nothing to draw. */
  readonly isBlank: boolean;
  /** Whether it is the circle that fills its bounds, clockwise from 3 o'clock. */
  readonly isCircle: boolean;
  readonly form: Form | undefined;
  /** The latest stroke that it was measured with, and the box round that stroke's ink. */
  stroked: { readonly stroke: Stroke; readonly bounds: Rect } | null;
  /** A canvas's own copy of it. Null once it has been traced, since only what is drawn twice is worth copying. */
  path: Path2D | null | undefined;
}

/** A symbol, which comparing two outlines passes over. A WeakMap is slow when there are new outlines on every frame. */
const FACTS = Symbol();
let outlinesSeen = 0;

function arcBounds({ x, y, radius, start, end }: ArcForm): Rect {
  // How far it reaches in one direction: all the way if it passes that angle, or else as far as one of its ends.
  const reach = (angle: number): number =>
    radius * (start <= angle && angle <= end ? 1 : Math.max(Math.cos(start - angle), Math.cos(end - angle)));
  const left = reach(Math.PI);
  const top = reach(1.5 * Math.PI);
  return rect(x - left, y - top, left + reach(0), top + reach(Math.PI / 2));
}

/** A path may hold a circle without saying so. */
function circleIn({ verbs, coords }: Outline, bounds: Rect): Outline | undefined {
  const circle = verbs === 'MCCCCZ' ? ellipseOutline({ ...bounds, height: bounds.width }) : undefined;
  return circle?.coords.every((value, index) => Math.abs(value - coords[index]) < 1e-6) ? circle : undefined;
}

function findFacts(outline: Outline): OutlineFacts {
  const { form } = outline;
  const isArc = form?.kind === 'arc';
  const bounds = isArc ? arcBounds(form) : outlineBounds(outline);
  const plain = form ? outline : (circleIn(outline, bounds) ?? outline);
  return {
    id: outlinesSeen++,
    bounds,
    isBlank: isArc ? form.radius === 0 : outline.verbs.length < 2,
    isCircle: isCircle(plain),
    form: plain.form,
    stroked: null,
    path: undefined,
  };
}

export function factsOf(outline: Outline & { [FACTS]?: OutlineFacts }): OutlineFacts {
  outline[FACTS] ??= findFacts(outline);
  return outline[FACTS];
}
