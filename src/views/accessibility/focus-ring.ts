import { roundedFigure } from '../../shapes/figure.js';
import { ShapeBox } from '../../shapes/shape-box.js';
import { toStroke } from '../../shapes/stroke-style.js';
import { styleOf } from '../../styles/style.js';
import type { View } from '../view.js';

/** A view with the ring that shows the keyboard's focus, or with the place for it. */
export function ringed(view: View, hasRing: boolean): View {
  if (!hasRing) return view.overlay(false);
  const figure = roundedFigure({ width: 13, height: 13 });
  const stroke = toStroke('ring', { lineWidth: 3 });
  const ring = view.make(ShapeBox, { figure, style: styleOf('ring', 'tint'), stroke, isBorder: true });
  return view.overlay(ring.padding(-5).allowsHitTesting(false));
}
