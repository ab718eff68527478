import { type Bezier, bezierAt, bezierLength, sliceBezier } from './bezier.js';
import type { Outline } from './outline.js';
import { addArc } from './outline-arc.js';
import { OutlineBuilder } from './outline-builder.js';
import { trimOutline } from './outline-trim.js';
import { distance, mix, type Point } from './point.js';
import { type Subpath, subpathsOf } from './subpaths.js';

export interface Stroke {
  readonly lineWidth: number;
  readonly lineCap: 'butt' | 'round' | 'square';
  readonly lineJoin: 'miter' | 'round' | 'bevel';
  readonly miterLimit: number;
  readonly dash: readonly number[];
  readonly dashPhase: number;
}

/** A line's two points, or a cubic's four. */
type Segment = readonly Point[];

const TINY = 1e-6;
/** How far a piece of a curve may turn, in radians, for its parallel to be one cubic. */
const MOST_TURN = 0.4;
const MOST_DASHES = 20_000;

const along = (from: Point, way: Point, length: number): Point => ({
  x: from.x + way.x * length,
  y: from.y + way.y * length,
});
const towards = (from: Point, to: Point): Point => ({ x: to.x - from.x, y: to.y - from.y });
const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;
const turn = (a: Point, b: Point): number => Math.atan2(cross(a, b), dot(a, b));
const leftOf = ({ x, y }: Point): Point => ({ x: y, y: -x });
const endOf = (segment: Segment): Point => segment[segment.length - 1];

/** The unit direction in which it sets out. One of no length heads right. */
function heading([start, ...rest]: Segment): Point {
  const next = rest.find((point) => distance(start, point) > TINY);
  return next ? along({ x: 0, y: 0 }, towards(start, next), 1 / distance(start, next)) : { x: 1, y: 0 };
}

const arrival = (segment: Segment): Point => along({ x: 0, y: 0 }, heading(segment.toReversed()), -1);

function toSegment(curve: Bezier): Segment {
  const points = Array.from({ length: curve.length / 2 }, (_, at) => ({ x: curve[2 * at], y: curve[2 * at + 1] }));
  if (points.length !== 3) return points;
  const [start, control, end] = points;
  const raised = (from: Point): Point => ({ x: mix(from.x, control.x, 2 / 3), y: mix(from.y, control.y, 2 / 3) });
  return [start, raised(start), raised(end), end];
}

/** Pieces that turn little, and evenly: the parallel of such a piece is the piece itself, scaled. */
function gentlePieces(curve: Bezier, half: number, depth = 0): Segment[] {
  const segment = toSegment(curve);
  if (segment.length === 2) return [segment];
  const middle = heading(toSegment(sliceBezier(curve, 0.5, 1)));
  const [first, second] = [turn(heading(segment), middle), turn(middle, arrival(segment))];
  const point = { x: bezierAt(curve, 0, 0.5), y: bezierAt(curve, 1, 0.5) };
  const before = distance(segment[0], point) / (distance(segment[0], point) + distance(point, segment[3]));
  const unevenness = Math.abs(first - before * (first + second));
  const isGentle =
    Math.abs(first) + Math.abs(second) < MOST_TURN && half * unevenness * (Math.abs(first) + Math.abs(second)) < 0.01;
  if (isGentle) return [segment];
  // What is still sharp by now is a cusp, and too short to tell from a line.
  if (depth === 8) return [[segment[0], segment[3]]];
  return [0, 0.5].flatMap((from) => gentlePieces(sliceBezier(curve, from, from + 0.5), half, depth + 1));
}

/** Walks along the left of segments, half a line's width away. Walking them backwards gives the other side. */
class Pen {
  readonly builder = new OutlineBuilder();
  private readonly half: number;

  constructor(private readonly stroke: Stroke) {
    this.half = stroke.lineWidth / 2;
  }

  outline(curves: readonly Segment[][], isClosed: boolean): void {
    const sides = [curves, curves.map((pieces) => pieces.map((one) => one.toReversed()).reverse()).reverse()];
    for (const side of sides) {
      const first = side[0][0];
      const last = side[side.length - 1].at(-1) as Segment;
      const start = this.beside(first[0], heading(first));
      if (isClosed || side === curves) this.builder.moveTo(start.x, start.y);
      this.side(side);
      if (isClosed) this.join(last, first, this.stroke.lineJoin);
      else this.cap(endOf(last), arrival(last));
      if (isClosed || side !== curves) this.builder.closePath();
    }
  }

  private side(curves: readonly Segment[][]): void {
    let previous: Segment | undefined;
    for (const pieces of curves) {
      for (const piece of pieces) {
        // Within a curve only a cusp makes a corner, and a pen goes round that.
        if (previous) this.join(previous, piece, piece === pieces[0] ? this.stroke.lineJoin : 'round');
        this.follow(piece);
        previous = piece;
      }
    }
  }

  private beside(point: Point, way: Point): Point {
    return along(point, leftOf(way), this.half);
  }

  private line(...points: Point[]): void {
    for (const { x, y } of points) this.builder.lineTo(x, y);
  }

  private follow(segment: Segment): void {
    const [start, end] = [segment[0], endOf(segment)];
    const [first, last] = [heading(segment), arrival(segment)];
    if (distance(start, end) < TINY) return;
    const [from, to] = [this.beside(start, first), this.beside(end, last)];
    const chord = towards(start, end);
    const growth = dot(towards(from, to), chord) / dot(chord, chord);
    if (segment.length === 2) {
      this.line(to);
      return;
    }
    const [a, b] = [along(from, towards(start, segment[1]), growth), along(to, towards(end, segment[2]), growth)];
    if (growth >= 0) this.builder.bezierCurveTo(a.x, a.y, b.x, b.y, to.x, to.y);
    else {
      // Inside a bend tighter than the pen, the parallel runs backwards, and would cut a hole.
      const center = along(start, leftOf(first), -dot(chord, last) / cross(first, last));
      this.line(center, to);
      this.builder.bezierCurveTo(b.x, b.y, a.x, a.y, from.x, from.y);
      this.line(center, to);
    }
  }

  private join(before: Segment, after: Segment, style: Stroke['lineJoin']): void {
    const [corner] = after;
    const [wayIn, wayOut] = [arrival(before), heading(after)];
    const angle = turn(wayIn, wayOut);
    const end = this.beside(corner, wayOut);
    if (Math.abs(angle) < TINY) return;
    // The inner side passes through the corner, which keeps short lines covered. A U-turn has no inner side.
    if (angle < 0 && angle > TINY - Math.PI) this.line(corner, end);
    else if (style === 'round') this.arc(corner, wayIn, Math.abs(angle));
    else if (style === 'bevel' || Math.cos(angle / 2) * this.stroke.miterLimit < 1) this.line(end);
    else this.line(along(this.beside(corner, wayIn), wayIn, this.half * Math.tan(angle / 2)), end);
  }

  private cap(end: Point, way: Point): void {
    const [left, right] = [this.beside(end, way), along(end, leftOf(way), -this.half)];
    if (this.stroke.lineCap === 'round') this.arc(end, way, Math.PI);
    else if (this.stroke.lineCap === 'butt') this.line(right);
    else this.line(along(left, way, this.half), along(right, way, this.half), right);
  }

  private arc(center: Point, way: Point, sweep: number): void {
    addArc(this.builder, center, this.half, Math.atan2(-way.x, way.y), sweep);
  }
}

/** Each subpath starts the pattern afresh. */
function dashesOf(subpath: Subpath, { dash, dashPhase }: Stroke): Subpath[] {
  const { curves } = subpath;
  const pattern = dash.length % 2 ? [...dash, ...dash] : dash;
  const period = pattern.reduce((sum, length) => sum + length, 0);
  const total = curves.reduce((sum, curve) => sum + bezierLength(curve), 0);
  if (!(total > 0 && (total / period) * pattern.length < 2 * MOST_DASHES)) return [subpath];
  const whole: Outline = {
    verbs: `M${curves.map((curve) => 'LQC'[curve.length / 2 - 2]).join('')}`,
    coords: curves.flatMap((curve, index) => curve.slice(index && 2)),
  };
  const spans: number[][] = [];
  for (let at = -(((dashPhase % period) + period) % period), index = 0; at < total; index++) {
    const length = pattern[index % pattern.length];
    // A dash of no length is a dot, whose cap must still know which way to face.
    if (index % 2 === 0 && (at >= 0 || at + length > 0)) spans.push([at, at + Math.max(length, 1e-3)]);
    at += length;
  }
  const dashes = spans.flatMap(([from, to]) => subpathsOf(trimOutline(whole, from / total, to / total)));
  if (!subpath.closed || !(spans[0]?.[0] <= 0 && spans[spans.length - 1][1] >= total)) return dashes;
  // A dash that runs through the start of a loop is one dash.
  if (dashes.length === 1) return [subpath];
  dashes[0].curves.unshift(...(dashes.pop() as Subpath).curves);
  return dashes;
}

/** The outline of the ink of a stroke, to be filled by the non-zero rule. */
export function strokeOutline(outline: Outline, stroke: Stroke): Outline {
  const pen = new Pen(stroke);
  const subpaths = stroke.lineWidth > 0 ? subpathsOf(outline) : [];
  for (const { curves, closed } of subpaths.flatMap((subpath) => dashesOf(subpath, stroke))) {
    const drawn = curves.filter((curve) => bezierLength(curve) > TINY);
    const [x, y] = curves[0];
    if (drawn.length > 0)
      pen.outline(
        drawn.map((curve) => gentlePieces(curve, stroke.lineWidth / 2)),
        closed,
      );
    else if (stroke.lineCap !== 'butt') pen.outline([[toSegment([x, y, x + 2 * TINY, y])]], false);
  }
  return pen.builder.build();
}
