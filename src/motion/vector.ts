/** The numbers that an animated value is made of. */
export type Vector = readonly number[];

export const zeros = (length: number): number[] => new Array<number>(length).fill(0);
export const add = (a: Vector, b: Vector): number[] => a.map((part, i) => part + b[i]);
export const subtract = (a: Vector, b: Vector): number[] => a.map((part, i) => part - b[i]);
export const scale = (vector: Vector, factor: number): number[] => vector.map((part) => part * factor);

/** p·a + q·b. */
export const combine = (p: number, a: Vector, q: number, b: Vector): number[] =>
  a.map((part, i) => p * part + q * b[i]);

/** Adds factor·vector onto `values` in place. */
export function addScaled(values: number[], factor: number, vector: Vector): void {
  for (let i = 0; i < vector.length; i++) values[i] += factor * vector[i];
}

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export const magnitude = (vector: Vector): number => Math.sqrt(dot(vector, vector));
export function sameVector(a: Vector, b: Vector): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
