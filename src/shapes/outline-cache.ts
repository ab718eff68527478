import type { Outline } from '../geometry/outline.js';
import { type Size, sameSize } from '../geometry/point.js';
import { rect } from '../geometry/rect.js';
import { sameVector, type Vector } from '../motion/vector.js';
import type { Figure } from './figure.js';

/** An outline for a frame at the origin, and what it was made for. */
export interface BuiltOutline extends Size {
  readonly outline: Outline;
  readonly inset: number;
  readonly values: Vector;
}

const MOST_SHARED = 512;

/** Equal shapes share one outline, and with it everything that is cached by outline. */
const shared = new Map<string, BuiltOutline>();
/** A run of equal shapes skips even the making of a key. */
let latest: { figure: Figure; built: BuiltOutline } | undefined;

export const fits = (built: BuiltOutline, size: Size, inset: number, values: Vector): boolean =>
  sameSize(built, size) && built.inset === inset && sameVector(built.values, values);

/** Numbers on their way through an animation are seldom seen twice, so they are not worth a key. */
export function buildOutline(
  figure: Figure,
  size: Size,
  inset: number,
  values: Vector,
  isPassing = false,
): BuiltOutline {
  if (latest?.figure.hasKeyOf(figure) && fits(latest.built, size, inset, values)) return latest.built;
  const { width, height } = size;
  const key = !isPassing && figure.isShareable && `${figure.key}${width},${height},${inset},${values}`;
  const built = (key && shared.get(key)) || {
    outline: figure.outline(rect(0, 0, width, height), values, inset),
    width,
    height,
    inset,
    values,
  };
  if (figure.isShareable) latest = { figure, built };
  if (!key) return built;
  if (shared.size >= MOST_SHARED) shared.clear();
  shared.set(key, built);
  return built;
}
