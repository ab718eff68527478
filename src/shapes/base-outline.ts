import type { Outline } from '../geometry/outline.js';
import { type Rect, sameRect } from '../geometry/rect.js';
import { sameVector, type Vector } from '../motion/vector.js';
import type { Figure, FigureRequest } from './figure.js';

/** A symbol, which comparing two figures passes over. */
const LATEST = Symbol();

type Remembering = Figure & { [LATEST]?: { box: Rect; values: Vector; inset: number; outline: Outline } };

/**
 * The outline of the figure that another is made from. While a trim or a turn animates, it stays the same, and so does
 * all that is known of it.
 */
export function baseOutline(request: FigureRequest<unknown>, box = request.box, inset = request.inset): Outline {
  const { baseValues: values } = request;
  const base = request.base as Remembering;
  const known = base[LATEST];
  if (known && known.inset === inset && sameRect(known.box, box) && sameVector(known.values, values))
    return known.outline;
  const outline = base.outline(box, values, inset);
  if (base.isShareable) base[LATEST] = { box, values, inset, outline };
  return outline;
}
