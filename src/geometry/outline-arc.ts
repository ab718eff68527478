import { TURN } from './angle.js';
import type { OutlineBuilder } from './outline-builder.js';
import type { Point } from './point.js';
import { compose, IDENTITY, invert, type Transform, transformPoint } from './transform.js';

const QUARTER = Math.PI / 2;
/** Angles this close count as equal, since degrees seldom convert to exact multiples of π. */
const SLACK = 1e-9;
/** Further whole turns would only retrace the circle, at a cost without limit. */
const MAX_TURNS = 1000;

/**
 * The signed sweep of SwiftUI's `addArc`; `clockwise` heads towards smaller angles. An end that lies ahead is
 * reached however many turns away it is. One that lies behind is reached within one turn, a full one if need be.
 */
export function arcSweep(startRadians: number, endRadians: number, clockwise: boolean): number {
  const direction = clockwise ? -1 : 1;
  const ahead = (endRadians - startRadians) * direction;
  if (Math.abs(ahead) < SLACK) return 0;
  if (ahead > 0) return ahead * direction;
  const wrapped = TURN + (ahead % TURN);
  return (wrapped < SLACK ? TURN : wrapped) * direction;
}

/** Adds a cubic for each quarter turn and one for the rest, after a line from the current point if there is one. */
export function addArc(
  builder: OutlineBuilder,
  center: Point,
  radius: number,
  startRadians: number,
  sweepRadians: number,
  transform: Transform = IDENTITY,
): void {
  const size = Math.max(radius, 0);
  const { a, b, c, d, tx, ty } = compose(transform, { a: size, b: 0, c: 0, d: size, tx: center.x, ty: center.y });
  // The point `reach` along the tangent from the unit circle's point at (cos, sin).
  const x = (cos: number, sin: number, reach: number): number => a * (cos - reach * sin) + c * (sin + reach * cos) + tx;
  const y = (cos: number, sin: number, reach: number): number => b * (cos - reach * sin) + d * (sin + reach * cos) + ty;

  let angle = startRadians;
  let cos = Math.cos(angle);
  let sin = Math.sin(angle);
  builder.lineTo(x(cos, sin, 0), y(cos, sin, 0));
  const span = Math.abs(sweepRadians);
  for (let left = Math.min(span, MAX_TURNS * TURN + (span % TURN)); left > SLACK; left -= QUARTER) {
    const step = Math.sign(sweepRadians) * Math.min(left, QUARTER);
    const reach = (4 / 3) * Math.tan(step / 4);
    const x1 = x(cos, sin, reach);
    const y1 = y(cos, sin, reach);
    angle += step;
    cos = Math.cos(angle);
    sin = Math.sin(angle);
    builder.bezierCurveTo(x1, y1, x(cos, sin, -reach), y(cos, sin, -reach), x(cos, sin, 0), y(cos, sin, 0));
  }
}

/** Rounds the corner that the current point, `tangent1End` and `tangent2End` make. With no corner, it adds a line. */
export function addTangentArc(
  builder: OutlineBuilder,
  tangent1End: Point,
  tangent2End: Point,
  radius: number,
  transform: Transform = IDENTITY,
): void {
  const current = builder.currentPoint;
  const inverse = invert(transform);
  // The current point is already transformed, and the corner is worked out before the transform.
  const from = current && inverse ? transformPoint(inverse, current) : tangent1End;
  const inX = tangent1End.x - from.x;
  const inY = tangent1End.y - from.y;
  const outX = tangent2End.x - tangent1End.x;
  const outY = tangent2End.y - tangent1End.y;
  const inLength = Math.hypot(inX, inY);
  const cross = inX * outY - inY * outX;
  if (radius <= 0 || inLength < SLACK || Math.abs(cross) <= SLACK * inLength * Math.hypot(outX, outY)) {
    const { x, y } = transformPoint(transform, tangent1End);
    builder.lineTo(x, y);
    return;
  }
  const sweep = Math.atan2(cross, inX * outX + inY * outY);
  const back = (radius * Math.abs(Math.tan(sweep / 2))) / inLength;
  const aside = (radius * Math.sign(sweep)) / inLength;
  const center = { x: tangent1End.x - inX * back - inY * aside, y: tangent1End.y - inY * back + inX * aside };
  addArc(builder, center, radius, Math.atan2(inY, inX) - Math.sign(sweep) * QUARTER, sweep, transform);
}
