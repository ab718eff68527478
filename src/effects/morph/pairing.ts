import type { Point } from '../../index.js';
import { type Contour, distance, pointAt, reversed } from './contour.js';

/** A line whose points each travel straight from one place to another. */
export interface Strand {
  readonly from: readonly Point[];
  readonly to: readonly Point[];
  readonly isClosed: boolean;
  /** Whether one end is a single point, past which it would turn inside out. */
  readonly vanishes: boolean;
}

/** Divisible by 2 to 6, so that the corners of regular figures can meet. */
const SAMPLES = 120;

const sampled = (contour: Contour): Point[] =>
  Array.from({ length: SAMPLES }, (_, at) => pointAt(contour, at / SAMPLES));

/** Where on `to` the start of `from` should go for the points to travel least, and how far they then do. */
function align(from: Contour, to: Contour): { start: number; cost: number } {
  const [own, other] = [sampled(from), sampled(to)];
  let best = { start: 0, cost: Infinity };
  for (let shift = 0; shift < (to.isClosed ? SAMPLES : 1); shift++) {
    const cost = own.reduce((sum, point, at) => sum + distance(point, other[(at + shift) % SAMPLES]) ** 2, 0);
    if (cost < best.cost) best = { start: shift / SAMPLES, cost };
  }
  return best;
}

const backwards = (strand: Strand): Strand => ({ ...strand, from: strand.to, to: strand.from });

/** Every point of either contour gets a partner on the other, so both keep their corners. */
function strandOf(from: Contour, given: Contour): Strand {
  // Only a closed contour can start anywhere.
  if (from.isClosed && !given.isClosed) return backwards(strandOf(given, from));
  const ways = given.isClosed && from.isClosed ? [given] : [given, reversed(given)];
  const [{ to, start }] = ways.map((way) => ({ to: way, ...align(from, way) })).sort((a, b) => a.cost - b.cost);
  const marks = [...new Set([...from.marks, ...to.marks.map((mark) => (mark - start + 1) % 1)])].sort((a, b) => a - b);
  return {
    from: marks.map((mark) => pointAt(from, mark)),
    to: marks.map((mark) => pointAt(to, to.isClosed ? (mark + start) % 1 : mark)),
    isClosed: from.isClosed && to.isClosed,
    vanishes: false,
  };
}

const shrinking = ({ points, isClosed, inner }: Contour, center: Point): Strand[] => [
  { from: points, to: points.map(() => center), isClosed, vanishes: true },
  ...inner.flatMap((contour) => shrinking(contour, center)),
];

const sizeOf = ({ points, center }: Contour): number =>
  points.reduce((most, point) => Math.max(most, distance(point, center)), 0);

/**
 * Pairs the contours that are most alike in place and size, and then those inside them. One that is left over shrinks
 * to its own centre, or if it is a hole, towards the centre of what its surround becomes.
 */
export function strandsOf(from: readonly Contour[], to: readonly Contour[], around?: [Contour, Contour]): Strand[] {
  const sizes = new Map([...from, ...to].map((contour) => [contour, sizeOf(contour)]));
  const unlikeness = (a: Contour, b: Contour): number =>
    distance(a.center, b.center) + 2 * Math.abs((sizes.get(a) as number) - (sizes.get(b) as number));
  const pairs = from
    .flatMap((own) => to.map((other) => ({ own, other, cost: unlikeness(own, other) })))
    // A hole stays a hole only if it keeps its direction.
    .filter(({ own, other }) => !(own.isClosed && other.isClosed && own.area * other.area < 0))
    .sort((a, b) => a.cost - b.cost);
  const paired = new Set<Contour>();
  const strands: Strand[] = [];
  for (const { own, other } of pairs) {
    if (paired.has(own) || paired.has(other)) continue;
    paired.add(own).add(other);
    strands.push(strandOf(own, other), ...strandsOf(own.inner, other.inner, [own, other]));
  }
  const leftOver = (contours: readonly Contour[], surround?: Contour): Strand[] =>
    contours.filter((one) => !paired.has(one)).flatMap((one) => shrinking(one, (surround ?? one).center));
  return [...strands, ...leftOver(from, around?.[1]), ...leftOver(to, around?.[0]).map(backwards)];
}
