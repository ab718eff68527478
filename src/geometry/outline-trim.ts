import { TURN } from './angle.js';
import { bezierLength, parameterAt, sliceBezier } from './bezier.js';
import type { ArcForm, BoxForm } from './outline.js';
import { EMPTY_OUTLINE, isCircle, type Outline } from './outline.js';
import { type Subpath, subpathsOf } from './subpaths.js';

interface Measured {
  readonly subpaths: Subpath[];
  /** The distance along the whole outline at which each curve starts, and then the total length. */
  readonly marks: number[];
}

/** An animated trim cuts the same outline in every frame. */
const measured = new WeakMap<Outline, Measured>();

function measure(outline: Outline): Measured {
  let result = measured.get(outline);
  if (!result) {
    result = { subpaths: subpathsOf(outline), marks: [0] };
    let total = 0;
    for (const { curves } of result.subpaths) {
      for (const curve of curves) {
        total += bezierLength(curve);
        result.marks.push(total);
      }
    }
    measured.set(outline, result);
  }
  return result;
}

/** The part between two fractions of the length of all subpaths together. Only an uncut subpath stays closed. */
export function trimOutline(outline: Outline, from: number, to: number): Outline {
  if (from <= 0 && to >= 1) return outline;
  if (from >= to) return EMPTY_OUTLINE;
  return isCircle(outline) && to > 1e-9 && from < 1 - 1e-9
    ? new TrimmedCircle(outline, from, to)
    : cut(outline, from, to);
}

/** A progress ring is trimmed anew for every frame, and mostly drawn as an arc. So its curves wait to be asked for. */
class TrimmedCircle implements Outline {
  readonly form: ArcForm;
  private curves: Outline | undefined;

  constructor(
    private readonly circle: Outline,
    private readonly from: number,
    private readonly to: number,
  ) {
    const { x, y, radius } = circle.form as BoxForm;
    this.form = {
      kind: 'arc',
      x: x + radius,
      y: y + radius,
      radius,
      start: TURN * Math.max(0, from),
      end: TURN * Math.min(1, to),
    };
  }

  get verbs(): string {
    this.curves ??= cut(this.circle, this.from, this.to);
    return this.curves.verbs;
  }

  get coords(): readonly number[] {
    this.curves ??= cut(this.circle, this.from, this.to);
    return this.curves.coords;
  }
}

function cut(outline: Outline, from: number, to: number): Outline {
  const { subpaths, marks } = measure(outline);
  const total = marks[marks.length - 1];
  const start = from * total;
  const end = to * total;
  // A cut that rounding puts just past a joint must not leave a sliver, which a round cap would show as a dot.
  const slack = total * 1e-12;
  let verbs = '';
  const coords: number[] = [];
  let index = 0;
  for (const { curves, closed } of subpaths) {
    const isWhole = marks[index] >= start - slack && marks[index + curves.length] <= end + slack;
    let hasStarted = false;
    for (const curve of curves) {
      const before = marks[index];
      const after = marks[++index];
      if (after <= start + slack || before >= end - slack) continue;
      const length = after - before;
      const part =
        before >= start && after <= end
          ? curve
          : sliceBezier(curve, parameterAt(curve, start - before, length), parameterAt(curve, end - before, length));
      if (!hasStarted) {
        verbs += 'M';
        coords.push(part[0], part[1]);
        hasStarted = true;
      }
      if (closed && isWhole && curve === curves[curves.length - 1]) continue;
      verbs += 'LQC'[part.length / 2 - 2];
      for (let at = 2; at < part.length; at++) coords.push(part[at]);
    }
    if (hasStarted && closed && isWhole) verbs += 'Z';
  }
  return { verbs, coords };
}
