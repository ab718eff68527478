import { type Rect, rect } from '../geometry/rect.js';
import type { Vector } from '../motion/vector.js';

/**
 * A rectangle that a box keeps. Engines box each number of the `{ x, y, width, height }` literals that all other
 * rectangles are, whereas a class's fields hold whole numbers in place, at a third of the memory.
 */
export class Frame implements Rect {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly width: number,
    readonly height: number,
  ) {}
}

export const frameToVector = ({ x, y, width, height }: Rect): Vector => [x, y, width, height];

/** A spring's overshoot can make a length negative. */
export const frameFromVector = (values: Vector): Rect =>
  rect(values[0], values[1], Math.max(0, values[2]), Math.max(0, values[3]));
