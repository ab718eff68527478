import { Path, type Point } from '../../index.js';

/** One subpath, as short straight lines. */
export interface Contour {
  /** The last is the first again, if it is closed. */
  readonly points: readonly Point[];
  /** How far along each point lies, from 0 to 1. */
  readonly marks: readonly number[];
  readonly isClosed: boolean;
  /** Positive if it runs clockwise. */
  readonly area: number;
  readonly center: Point;
  /** The contours directly inside it, such as its holes. */
  readonly inner: Contour[];
}

export const between = (from: Point, to: Point, t: number): Point => ({
  x: from.x + (to.x - from.x) * t,
  y: from.y + (to.y - from.y) * t,
});

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

const onCurve = (controls: readonly Point[], t: number): Point =>
  controls.length === 1
    ? controls[0]
    : onCurve(
        controls.slice(1).map((point, at) => between(controls[at], point, t)),
        t,
      );

/** Enough that a quarter of a circle 1,000 wide strays by a quarter of a point. */
const STEPS_A_CURVE = 24;

function contourThrough(points: readonly Point[], isClosed: boolean, inner: Contour[] = []): Contour {
  let [length, area, x, y] = [0, 0, 0, 0];
  const lengths = points.map((point, at) => {
    const [before, after] = [points[Math.max(0, at - 1)], points[(at + 1) % points.length]];
    const step = distance(before, point);
    area += (point.x * after.y - after.x * point.y) / 2;
    x += (step * (before.x + point.x)) / 2;
    y += (step * (before.y + point.y)) / 2;
    length += step;
    return length;
  });
  const marks = lengths.map((part, at) => (length > 0 ? part / length : at / (points.length - 1)));
  return { points, marks, isClosed, area, inner, center: length > 0 ? { x: x / length, y: y / length } : points[0] };
}

/** The same contour, and all inside it, the other way round. That leaves its fill as it is. */
export const reversed = ({ points, isClosed, inner }: Contour): Contour =>
  contourThrough(points.toReversed(), isClosed, inner.map(reversed));

function readContours(data: string): Contour[] {
  const lines: Point[][] = [];
  for (const [, verb, text] of data.matchAll(/([MLQCZ])([^MLQCZ]*)/g)) {
    const numbers = text.trim().split(' ').map(Number);
    const given = Array.from({ length: numbers.length >> 1 }, (_, at) => ({
      x: numbers[2 * at],
      y: numbers[2 * at + 1],
    }));
    const line = lines[lines.length - 1];
    if (verb === 'M') lines.push(given);
    else if (verb === 'L') line.push(given[0]);
    else if (verb === 'Z') {
      line.push(line[0]);
      lines.push([line[0]]);
    } else {
      const controls = [line[line.length - 1], ...given];
      for (let step = 1; step <= STEPS_A_CURVE; step++) line.push(onCurve(controls, step / STEPS_A_CURVE));
    }
  }
  return lines
    .filter((line) => line.length > 1)
    .map((line) => contourThrough(line, distance(line[0], line[line.length - 1]) < 1e-4));
}

/** The outermost contours of SVG path data with absolute M, L, Q, C and Z. Each runs clockwise, and holds those inside it. */
export function contoursOf(data: string): Contour[] {
  const outermost: Contour[] = [];
  const placed: { contour: Contour; path: Path }[] = [];
  for (const contour of readContours(data).sort((a, b) => Math.abs(b.area) - Math.abs(a.area))) {
    const samples = [0.1, 0.3, 0.5, 0.7, 0.9].map((mark) => pointAt(contour, mark));
    const around = placed.findLast(({ path }) => samples.every((point) => path.contains(point)));
    (around?.contour.inner ?? outermost).push(contour);
    placed.push({ contour, path: Path().addLines(contour.points) });
  }
  return outermost.map((contour) => (contour.area < 0 ? reversed(contour) : contour));
}

/** The point at a fraction of the length. */
export function pointAt({ points, marks }: Contour, mark: number): Point {
  let [low, high] = [0, marks.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (marks[middle] <= mark) low = middle;
    else high = middle;
  }
  return between(points[low], points[high], (mark - marks[low]) / (marks[high] - marks[low] || 1));
}
