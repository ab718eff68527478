import { type Form, isCircle, type Outline } from '../geometry/outline.js';
import type { Point } from '../geometry/point.js';
import { boundsAcross, containsPoint, type Rect } from '../geometry/rect.js';
import type { Stroke } from './painter.js';

/** What is worked out once per outline, however many views share it. */
export interface OutlineFacts {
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

export const newFacts = (outline: Outline, bounds: Rect, isBlank = outline.verbs.length < 2): OutlineFacts => ({
  id: outlinesSeen++,
  bounds,
  isBlank,
  isCircle: isCircle(outline),
  form: outline.form,
  stroked: null,
  path: undefined,
});

export interface Survey {
  factsOf(outline: Outline): OutlineFacts;
  /** How far the miters reach along either axis, in half line widths. */
  miterReach(outline: Outline, miterLimit: number): number;
  /** Whether a fill covers the point. */
  contains(outline: Outline, point: Point, eoFill: boolean): boolean;
  /** How far the point is from the line that a stroke follows. */
  distanceTo(outline: Outline, point: Point): number;
  /** The outline with each x turned into `width` − x. */
  mirrored(outline: Outline, width: number): Outline;
}

function boundsOfPoints({ coords }: Outline): Rect {
  const [xs, ys] = [0, 1].map((axis) => coords.filter((_, at) => at % 2 === axis));
  return boundsAcross(xs, ys);
}

/** Negative inside. A continuous corner is taken as circular, which is within 1.4% of its radius. */
function fromBox(outline: Outline, { x, y }: Point): number {
  const { bounds, form } = factsOf(outline);
  const radius = form?.radius ?? 0;
  const across = Math.abs(x - bounds.x - bounds.width / 2) - bounds.width / 2 + radius;
  const down = Math.abs(y - bounds.y - bounds.height / 2) - bounds.height / 2 + radius;
  return Math.hypot(Math.max(across, 0), Math.max(down, 0)) + Math.min(0, Math.max(across, down)) - radius;
}

/**
 * The geometry of outlines. As it starts it knows only the upright boxes that modifiers such as `border` and
 * `cornerRadius` make. Users' shapes bring `CURVE_SURVEY`, which takes its place.
 */
export const survey: Survey = {
  factsOf: (outline) => newFacts(outline, boundsOfPoints(outline)),
  miterReach: () => 1,
  contains: (outline, point) => containsPoint(factsOf(outline).bounds, point) && fromBox(outline, point) <= 0,
  distanceTo: (outline, point) => Math.abs(fromBox(outline, point)),
  mirrored: (outline) => outline,
};

export function factsOf(outline: Outline & { [FACTS]?: OutlineFacts }): OutlineFacts {
  outline[FACTS] ??= survey.factsOf(outline);
  return outline[FACTS];
}
