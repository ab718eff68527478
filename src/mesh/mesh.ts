import { clamp, type Point } from '../geometry/point.js';
import type { GradientColorSpace } from '../paint/gradient-stops.js';
import { colorFromVector, colorToVector } from '../paint/oklab.js';
import { clampColor, type Rgba, rgba } from '../paint/rgba.js';
import { type Lattice, VERTEX } from '../render/software/mesh.js';

/** A value at a vertex, then at its leading, top, trailing and bottom control points. */
export type Knot<Value> = readonly Value[];

/** A grid of coloured points, row by row, joined by bicubic patches. */
export interface Mesh {
  readonly width: number;
  readonly height: number;
  readonly knots: readonly Knot<Point>[];
  readonly colors: readonly Rgba[];
  readonly background: Rgba;
  readonly smoothsColors: boolean;
  readonly space: GradientColorSpace;
}

const SIDES = [
  [-1, 0],
  [0, -1],
  [1, 0],
  [0, 1],
];

/** Control values on Catmull-Rom tangents, one-sided at the rim, so that an even grid stays even. */
export function smoothKnots(values: readonly number[], width: number, height: number): Knot<number>[] {
  return values.map((value, index) => {
    const [column, row] = [index % width, Math.floor(index / width)];
    const controls = SIDES.map(([x, y]) => {
      const [ahead, behind] = [1, -1].map(
        (way) => clamp(row + way * y, 0, height - 1) * width + clamp(column + way * x, 0, width - 1),
      );
      return value + (values[ahead] - values[behind]) / (ahead === index || behind === index ? 3 : 6);
    });
    return [value, ...controls];
  });
}

/** The 4 × 4 control values of the patch whose top-leading vertex is `at`. It has no twist. */
function patchAt(knots: readonly Knot<number>[], at: number, width: number): number[] {
  return Array.from({ length: 16 }, (_, index) => {
    const [column, row] = [index & 3, index >> 2];
    const knot = knots[at + (column >> 1) + (row >> 1) * width];
    return knot[[0, 3, 1, 0][column]] + knot[[0, 4, 2, 0][row]] - knot[0];
  });
}

function bilinearPatchAt(values: readonly number[], at: number, width: number): number[] {
  return Array.from({ length: 16 }, (_, index) => {
    const [u, v] = [(index & 3) / 3, (index >> 2) / 3];
    const across = (from: number): number => values[from] * (1 - u) + values[from + 1] * u;
    return across(at) * (1 - v) + across(at + width) * v;
  });
}

function cubic(a: number, b: number, c: number, d: number, t: number): number {
  const s = 1 - t;
  return s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d);
}

const premultiplied = ({ red, green, blue, opacity }: Rgba): number[] => [
  red * opacity,
  green * opacity,
  blue * opacity,
  opacity,
];

/** About this many steps across the whole mesh leave no facet to be seen. */
const STEPS = 64;

/** Cuts the patches into small flat cells. */
export function latticeOf({ width, height, knots, colors, smoothsColors, space }: Mesh): Lattice {
  const steps = Math.max(2, Math.ceil(STEPS / (Math.max(width, height) - 1)));
  const [columns, rows] = [(width - 1) * steps + 1, (height - 1) * steps + 1];
  const vertices = new Float32Array(columns * rows * VERTEX);
  const vectors = colors.map(space === 'device' ? premultiplied : colorToVector);
  for (let part = 0; part < VERTEX; part++) {
    const channel = part < 2 ? [] : vectors.map((vector) => vector[part - 2]);
    const own =
      part < 2
        ? knots.map((knot) => knot.map((point) => (part === 0 ? point.x : point.y)))
        : smoothsColors && smoothKnots(channel, width, height);
    for (let at = 0; at < width * (height - 1); at++) {
      if (at % width === width - 1) continue;
      const p = own ? patchAt(own, at, width) : bilinearPatchAt(channel, at, width);
      const corner = (Math.floor(at / width) * columns + (at % width)) * steps;
      for (let row = 0; row <= steps; row++) {
        const [a, b, c, d] = [0, 1, 2, 3].map((i) => cubic(p[i], p[i + 4], p[i + 8], p[i + 12], row / steps));
        for (let column = 0; column <= steps; column++)
          vertices[(corner + row * columns + column) * VERTEX + part] = cubic(a, b, c, d, column / steps);
      }
    }
  }
  for (let at = 2; at < vertices.length; at += VERTEX) {
    const weight = vertices[at + 3] || 1;
    const color =
      space === 'device'
        ? clampColor(
            rgba(vertices[at] / weight, vertices[at + 1] / weight, vertices[at + 2] / weight, vertices[at + 3]),
          )
        : colorFromVector(vertices, at);
    vertices.set(premultiplied(color), at);
  }
  return { columns, rows, vertices };
}
