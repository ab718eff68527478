import { checkOptions } from '../../errors/check.js';
import { finite } from '../../errors/rules.js';
import { Path, type Rect, type Shape, shape } from '../../index.js';
import { shapeRule } from '../rules.js';
import { between, contoursOf } from './contour.js';
import { type Strand, strandsOf } from './pairing.js';

/** The two ends of a `MorphShape`, and how far it is between them. */
export interface MorphShapeOptions {
  /** Any shape or path. */
  from: Shape;
  to: Shape;
  /** 0 is `from` and 1 is `to`. It animates, and a spring may overshoot. */
  progress: number;
}

const MOST_PLANS = 64;
/** Pairing points is slow, and every frame of a morph asks for the same two paths. */
const plans = new Map<string, readonly Strand[]>();

function planFor(from: string, to: string): readonly Strand[] {
  const key = `${from}|${to}`;
  const plan = plans.get(key) ?? strandsOf(contoursOf(from), contoursOf(to));
  plans.delete(key);
  plans.set(key, plan);
  if (plans.size > MOST_PLANS) plans.delete(plans.keys().next().value as string);
  return plan;
}

const Morph = shape({ animatable: ['progress'] }, (rect: Rect, { from, to, progress }: MorphShapeOptions) => {
  if (progress === 0 || progress === 1) return (progress ? to : from).path(rect);
  const path = Path();
  for (const strand of planFor(String(from.path(rect)), String(to.path(rect)))) {
    const t = strand.vanishes ? Math.max(0, Math.min(1, progress)) : progress;
    const points = strand.from.map((point, at) => between(point, strand.to[at], t));
    // What has shrunk to a point would still show under a round pen.
    if (points.every(({ x, y }) => Math.hypot(x - points[0].x, y - points[0].y) < 1e-6)) continue;
    path.addLines(strand.isClosed ? points.slice(0, -1) : points);
    if (strand.isClosed) path.closeSubpath();
  }
  return path;
});

/** A shape that lies between any two others, whatever their numbers of points, pieces and holes. */
export function MorphShape(options: MorphShapeOptions): Shape {
  const rules = { from: shapeRule, to: shapeRule, progress: finite };
  return Morph(checkOptions('MorphShape', options, rules, Object.keys(rules)));
}
