import type { Point } from './point.js';
import type { Rect } from './rect.js';
import type { Transform } from './transform.js';

/** An immutable path. Each verb (M, L, Q, C or Z) takes its x, y pairs from `coords` in order; the first is M. */
export interface Outline {
  readonly verbs: string;
  readonly coords: readonly number[];
  /** Given if it is a plain shape, which a painter may have a quicker way to draw. */
  readonly form?: Form;
}

/** A box with round corners, or with a radius of 0, square ones. */
export interface BoxForm extends Rect {
  readonly kind: 'box';
  readonly radius: number;
  /** How far the outline strays from corners that are quarters of a circle. */
  readonly error: number;
}

/** An open part of a circle, clockwise between two angles from 0 to a full turn. */
export interface ArcForm extends Point {
  readonly kind: 'arc';
  readonly radius: number;
  readonly start: number;
  readonly end: number;
}

export type Form = BoxForm | ArcForm;

/** Whatever takes path commands the way a canvas context does. */
export interface PathSink {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  closePath(): void;
}

export const EMPTY_OUTLINE: Outline = { verbs: '', coords: [] };

/** How many numbers a verb takes. */
export const coordCount = (verb: string): number => (verb === 'C' ? 6 : verb === 'Q' ? 4 : verb === 'Z' ? 0 : 2);

export function traceOutline({ verbs, coords: c }: Outline, sink: PathSink, x = 0, y = 0): void {
  for (let index = 0, at = 0; index < verbs.length; index++) {
    const verb = verbs[index];
    if (verb === 'M') sink.moveTo(x + c[at], y + c[at + 1]);
    else if (verb === 'L') sink.lineTo(x + c[at], y + c[at + 1]);
    else if (verb === 'Q') sink.quadraticCurveTo(x + c[at], y + c[at + 1], x + c[at + 2], y + c[at + 3]);
    else if (verb === 'C')
      sink.bezierCurveTo(x + c[at], y + c[at + 1], x + c[at + 2], y + c[at + 3], x + c[at + 4], y + c[at + 5]);
    else sink.closePath();
    at += coordCount(verb);
  }
}

/** Whether it goes once round a circle, clockwise from 3 o'clock. */
export const isCircle = (outline: Outline): boolean => outline.form?.kind === 'box' && outline.verbs === 'MCCCCZ';

export function transformOutline({ verbs, coords }: Outline, { a, b, c, d, tx, ty }: Transform): Outline {
  const moved = coords.slice();
  for (let at = 0; at < coords.length; at += 2) {
    moved[at] = a * coords[at] + c * coords[at + 1] + tx;
    moved[at + 1] = b * coords[at] + d * coords[at + 1] + ty;
  }
  return { verbs, coords: moved };
}

/** SVG path data with absolute commands. Six decimals hide the noise that sines and cosines leave. */
export function outlineToString({ verbs, coords }: Outline): string {
  const rounded = coords.map((value) => Number(value.toFixed(6)));
  let at = 0;
  return Array.from(verbs, (verb) => {
    const from = at;
    at += coordCount(verb);
    return verb + rounded.slice(from, at).join(' ');
  }).join(' ');
}
