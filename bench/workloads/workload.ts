import type { Point, Stage, View } from 'kinetree';
import type { Start } from '../player.js';
import type { Shape } from './shapes.js';

/** One moving picture, told twice: as a user of Kinetree would write it, and as plain shapes for the others. */
export interface Workload {
  /** The root view, and what the program or its user does before each frame. */
  scene(): { root: View; step(frame: number, stage: Stage): void };
  shapesAt(frame: number): readonly Shape[];
  /** Where the pointer is, and the key of the shape that a peer's hit test must find there. */
  pointerAt?(frame: number): Point & { key: string };
  /** Tracking damage speeds a peer up only when this is so. */
  readonly changesLittle?: boolean;
  /** Much of it lies off the stage, so culling speeds a peer up. */
  readonly overflows?: boolean;
}

/** What a contender does before it returns is not timed. */
export type Contender = (workload: Workload) => Start;
