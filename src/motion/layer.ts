import type { DefinedAnimation } from './animation-definition.js';
import type { Vector } from './vector.js';

export type LinearMap = (vector: Vector) => Vector;

/**
 * One running animation of an attribute. Its residual is a part of its own plus a share of the residual of the
 * layer under it: SwiftUI's xᵢ = xᵢ₋₁ + fᵢ·(Tᵢ − xᵢ₋₁), measured from the target. All times are absolute.
 */
export interface Layer {
  readonly animation: DefinedAnimation;
  /** From this time on neither it nor any older layer counts. */
  readonly end: number;
  readonly logicalEnd: number;
  older: Layer | null;
  /** Adds `weight` times its own part onto `values`, and returns the weight left for the older layers. */
  add(time: number, values: number[], weight: number): number;
  /** The velocity of its own part, if it is of a kind that reports one. */
  velocity(time: number): Vector | null;
  remap(transform: LinearMap): void;
}

/** Adds the residual of a layer, and of those under it, onto `values`. */
export function addLayers(newest: Layer | null, time: number, values: number[]): void {
  let weight = 1;
  for (let layer = newest; layer !== null && time < layer.end; layer = layer.older) {
    weight = layer.add(time, values, weight);
  }
}
