import { type Outline, transformOutline } from '../geometry/outline.js';
import { clamp, mix, type Point, type Size } from '../geometry/point.js';
import { ZERO_RECT } from '../geometry/rect.js';
import { compose, translation } from '../geometry/transform.js';
import type { Box } from '../layout/box.js';
import { ancestorsOf } from '../layout/coordinates.js';
import type { Vector } from '../motion/vector.js';
import { colorToVector } from '../paint/oklab.js';
import type { SolidPaint } from '../paint/paint.js';
import { shownPaint } from '../styles/animated-paint.js';
import type { GlassBox } from './glass-box.js';

/** What a pane looks like at one moment, in a way that can be blended with another's. */
export interface Form {
  /** Its centre, its size, and the four numbers of a linear transform about its centre. */
  readonly geometry: Vector;
  /** The shapes it is between, with weights that add up to 1. */
  readonly shapes: readonly { outlineIn(size: Size): Outline; readonly weight: number }[];
  readonly tint: Vector;
}

/** A pane as it is shown, in the coordinates of the container's content. */
export function formOf(pane: GlassBox, container: Box): Form {
  const { x, y, width, height } = pane.shownFrame ?? ZERO_RECT;
  const ancestors = ancestorsOf(pane);
  const effects = ancestors.slice(0, ancestors.indexOf(container)).map((box) => box.effect(true));
  const [center, right, down] = [
    [0, 0],
    [1, 0],
    [0, 1],
  ].map(([dx, dy]) =>
    effects.reduce<Point>((point, effect) => effect.toOuter(point) ?? point, {
      x: x + width / 2 + dx,
      y: y + height / 2 + dy,
    }),
  );
  return {
    geometry: [
      center.x,
      center.y,
      width,
      height,
      right.x - center.x,
      right.y - center.y,
      down.x - center.x,
      down.y - center.y,
    ],
    shapes: [{ outlineIn: (size) => pane.figure.outlineIn(size), weight: 1 }],
    tint: colorToVector((shownPaint(pane.tint) as SolidPaint).color),
  };
}

/** A shape whose weight has fallen below this is dropped, so that endless interruptions do not pile shapes up. */
const LEAST_WEIGHT = 1e-3;

export function mixForms(from: Form, to: Form, progress: number): Form {
  const share = clamp(progress, 0, 1);
  const weigh = ({ shapes }: Form, factor: number): Form['shapes'] =>
    shapes.map((shape) => ({ ...shape, weight: shape.weight * factor }));
  return {
    geometry: from.geometry.map((value, index) => mix(value, to.geometry[index], progress)),
    shapes: [...weigh(from, 1 - share), ...weigh(to, share)].filter(({ weight }) => weight > LEAST_WEIGHT),
    tint: from.tint.map((value, index) => mix(value, to.tint[index], share)),
  };
}

export const shrink = (form: Form, factor: number): Form => ({
  ...form,
  geometry: form.geometry.map((value, index) => (index === 2 || index === 3 ? value * factor : value)),
});

/** The outline of each of its shapes, in place. */
export function outlinesOf({ geometry: [x, y, across, down, a, b, c, d], shapes }: Form): Outline[] {
  const size = { width: Math.max(0, across), height: Math.max(0, down) };
  const placed = compose({ a, b, c, d, tx: x, ty: y }, translation(-size.width / 2, -size.height / 2));
  return shapes.map(({ outlineIn }) => transformOutline(outlineIn(size), placed));
}
