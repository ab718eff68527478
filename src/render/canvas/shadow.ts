import { area, intersection, outset, roundOut, translate } from '../../geometry/rect.js';
import { meanScale, transformPoint, transformRect, translation } from '../../geometry/transform.js';
import { cssColor } from '../../paint/rgba.js';
import type { Drawable, Shadow } from '../painter.js';
import { drawBlur } from './blur.js';
import type { CanvasPainter } from './canvas-painter.js';
import { MOST_SPRITE_PIXELS } from './sprite-cache.js';

/**
 * Rounds a coordinate as coarsely as the shadow's softness allows: no pixel changes by more than about 2 in 255.
 * Equal shadows then share a few bitmaps wherever they are, and are copied at whole pixels, which is far quicker.
 */
function quantise(coordinate: number, sigma: number, opacity: number): number {
  const steps = 2 ** Math.max(0, Math.ceil(Math.log2((24 * opacity) / sigma)));
  return steps > 8 ? coordinate : Math.round(coordinate * steps) / steps;
}

/** How many standard deviations out a shadow falls below half a level: about 2.5 at the default opacity. */
const reachOf = (opacity: number): number => Math.min(3, 2.85 + 0.34 * Math.log(Math.max(opacity, 0.02)));

export function drawShadow(painter: CanvasPainter, shadow: Shadow, content: Drawable): void {
  const { matrix, sprites } = painter;
  const { radius } = shadow;
  const color = painter.recolored(shadow.color);
  if (color.opacity <= 0) return;
  const sigma = radius * meanScale(matrix);
  const caster = transformPoint(matrix, content.bounds);
  const exact = transformPoint(matrix, translate(content.bounds, shadow.x, shadow.y));
  const x = quantise(exact.x, sigma, color.opacity);
  const y = quantise(exact.y, sigma, color.opacity);
  const [left, top] = [Math.floor(x), Math.floor(y)];

  const ink = outset(
    translate(
      transformRect(matrix, outset(content.bounds, reachOf(color.opacity) * radius)),
      x - caster.x,
      y - caster.y,
    ),
    0.5,
  );
  const visible = intersection(ink, painter.area);
  if (visible.width === 0) return;
  const isSmall = area(ink) <= Math.min(MOST_SPRITE_PIXELS / 4, 2 * area(painter.surface.canvas));
  const contentKey = isSmall ? content.key : null;
  const { a, b, c, d } = matrix;
  const css = cssColor(color);
  const key = contentKey === null ? null : `${contentKey}|${a},${b},${c},${d},${x - left},${y - top},${radius}${css}`;
  const sprite = key === null ? undefined : sprites.get(key);
  if (sprite) {
    painter.blit(sprite.surface, translate(sprite.region, left, top));
    return;
  }

  const region = roundOut(key === null ? visible : ink);
  const layer = painter.openLayer(region, translation(x - caster.x, y - caster.y)) as CanvasPainter;
  layer.phase = { x: region.x - left, y: region.y - top };
  layer.matrices = [];
  layer.isSilhouette = true;
  drawBlur(layer, radius, false, content);
  layer.operation = 'source-in';
  layer.flood(css);
  painter.blit(layer.surface, region);
  if (key === null) layer.close();
  else sprites.offer(key, { surface: layer.surface, region: translate(region, -left, -top) });
}
