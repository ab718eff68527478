import { outset, translate } from '../../geometry/rect.js';
import { inverseOf } from '../inverse.js';
import type { Drawable, Shadow } from '../painter.js';
import { blurInk } from './gaussian.js';

/** The shadow that everything round a shape casts into it. */
export function innerShadow(shadow: Shadow, shape: Drawable): Drawable {
  const { bounds } = shape;
  const around = inverseOf(shape, outset(blurInk(translate(bounds, -shadow.x, -shadow.y), shadow.radius), 1));
  const cast: Drawable = { bounds, key: null, draw: (painter) => painter.shadow(shadow, around) };
  return { bounds, key: null, draw: (painter) => painter.mask(shape, cast) };
}
