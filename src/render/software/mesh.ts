import type { Pixels } from './pixels.js';

/** A grid of vertices, row by row. Each is x and y in unit points, then premultiplied sRGB and opacity from 0 to 1. */
export interface Lattice {
  readonly columns: number;
  readonly rows: number;
  readonly vertices: Float32Array;
}

export const VERTEX = 6;

/** Twice the signed area of a triangle: positive where the lattice lies the right way up. */
const areaOf = (v: Float32Array, a: number, b: number, c: number): number =>
  (v[b] - v[a]) * (v[c + 1] - v[a + 1]) - (v[c] - v[a]) * (v[b + 1] - v[a + 1]);

function forEachTriangle({ columns, rows }: Lattice, visit: (a: number, b: number, c: number) => void): void {
  for (let row = 0; row < rows - 1; row++) {
    for (let column = 0; column < columns - 1; column++) {
      const at = (row * columns + column) * VERTEX;
      const below = at + columns * VERTEX;
      visit(at, at + VERTEX, below);
      visit(at + VERTEX, below + VERTEX, below);
    }
  }
}

/** Whether it covers the unit square without a fold, and so shows no edge that enlarging would soften. */
export function isSmooth(lattice: Lattice): boolean {
  const { columns, rows, vertices } = lattice;
  const isInside = (value: number): boolean => value > 1e-4 && value < 1 - 1e-4;
  for (let index = 0; index < columns * rows; index++) {
    const isOuter = (index + 1) % columns < 2 || index < columns || index >= columns * (rows - 1);
    if (isOuter && isInside(vertices[index * VERTEX]) && isInside(vertices[index * VERTEX + 1])) return false;
  }
  let isFlat = true;
  forEachTriangle(lattice, (a, b, c) => {
    isFlat &&= areaOf(vertices, a, b, c) >= -1e-9;
  });
  return isFlat;
}

/** Replaces the pixels that the lattice covers, with later triangles on top. The picture is the unit square. */
export function fillLattice({ width, height, data }: Pixels, lattice: Lattice): void {
  const v = lattice.vertices;
  forEachTriangle(lattice, (a, b, c) => {
    const area = areaOf(v, a, b, c);
    if (area === 0) return;
    const left = Math.max(0, Math.ceil(Math.min(v[a], v[b], v[c]) * width - 0.501));
    const right = Math.min(width - 1, Math.max(v[a], v[b], v[c]) * width - 0.499);
    const top = Math.max(0, Math.ceil(Math.min(v[a + 1], v[b + 1], v[c + 1]) * height - 0.501));
    const bottom = Math.min(height - 1, Math.max(v[a + 1], v[b + 1], v[c + 1]) * height - 0.499);
    const bByX = (v[c + 1] - v[a + 1]) / area;
    const bByY = (v[a] - v[c]) / area;
    const cByX = (v[a + 1] - v[b + 1]) / area;
    const cByY = (v[b] - v[a]) / area;
    for (let row = top; row <= bottom; row++) {
      const y = (row + 0.5) / height - v[a + 1];
      for (let column = left; column <= right; column++) {
        const x = (column + 0.5) / width - v[a];
        const ofB = bByX * x + bByY * y;
        const ofC = cByX * x + cByY * y;
        const ofA = 1 - ofB - ofC;
        // The slack keeps rounding from leaving a pixel between two triangles.
        if (ofA < -1e-4 || ofB < -1e-4 || ofC < -1e-4) continue;
        const opacity = ofA * v[a + 5] + ofB * v[b + 5] + ofC * v[c + 5];
        const scale = 255 / (opacity || 1);
        const at = 4 * (row * width + column);
        data[at] = (ofA * v[a + 2] + ofB * v[b + 2] + ofC * v[c + 2]) * scale;
        data[at + 1] = (ofA * v[a + 3] + ofB * v[b + 3] + ofC * v[c + 3]) * scale;
        data[at + 2] = (ofA * v[a + 4] + ofB * v[b + 4] + ofC * v[c + 4]) * scale;
        data[at + 3] = 255 * opacity;
      }
    }
  });
}
