import type { Point } from '../../geometry/point.js';
import { area, intersection, outset, roundOut, translate } from '../../geometry/rect.js';
import { meanScale, type Transform, transformPoint, transformRect, translation } from '../../geometry/transform.js';
import { cssColor, type Rgba } from '../../paint/rgba.js';
import type { Drawable, Shadow } from '../painter.js';
import { drawBlur } from './blur.js';
import { MOST_SPRITE_PIXELS, type Sprite } from './sprite-cache.js';
import type { TargetPainter } from './target.js';

const MOST_STEPS = 8;

/**
 * Rounds a coordinate as coarsely as the shadow's softness allows: no pixel changes by more than about 2 in 255.
 * Equal shadows then share a few bitmaps wherever they are, and are copied at whole pixels, which is far quicker.
 */
function quantise(coordinate: number, sigma: number, opacity: number): number {
  const steps = 2 ** Math.max(0, Math.ceil(Math.log2((24 * opacity) / sigma)));
  return steps > MOST_STEPS ? coordinate : Math.round(coordinate * steps) / steps;
}

/** How many standard deviations out a shadow falls below half a level: about 2.5 at the default opacity. */
const reachOf = (opacity: number): number => Math.min(3, 2.85 + 0.34 * Math.log(Math.max(opacity, 0.02)));

let lastLook = { numbers: [] as number[], key: '' };

/** Neighbours mostly cast the same shadow, and turning numbers into text is the slow part of a key. */
function lookKey({ a, b, c, d }: Transform, radius: number, { red, green, blue, opacity }: Rgba): string {
  const numbers = [a, b, c, d, radius, red, green, blue, opacity];
  if (numbers.some((value, index) => value !== lastLook.numbers[index])) lastLook = { numbers, key: `${numbers};` };
  return lastLook.key;
}

/** From this many pixels of blur on, resampling a shadow softens it by less than a level or two. */
const SOFT = 1.5;
/** A slow shadow takes about this long to come back to a place within a pixel. */
const IDLE_FRAMES = 30;

/** Resampling a kept shadow is far quicker than blurring again. The result is kept too, if there is room. */
function drawShifted(
  painter: TargetPainter,
  first: Sprite,
  key: string,
  within: Point,
  left: number,
  top: number,
): void {
  const { surface } = first;
  const shifted = translate(first.region, within.x - first.within.x, within.y - first.within.y);
  const willRecur = Number.isInteger(within.x * MOST_STEPS) && Number.isInteger(within.y * MOST_STEPS);
  if (!willRecur || !painter.workspace.sprites.hasRoom(IDLE_FRAMES)) {
    painter.blit(surface, shifted, left, top);
    return;
  }
  const region = roundOut(shifted);
  const layer = painter.openLayer(region) as TargetPainter;
  layer.blit(surface, shifted, -region.x, -region.y);
  painter.blit(layer.surface, region, left, top);
  painter.workspace.sprites.keep(key, { surface: layer.surface, region, within });
}

export function drawShadow(painter: TargetPainter, shadow: Shadow, content: Drawable): void {
  const { matrix } = painter;
  const { sprites } = painter.workspace;
  const { a, b, c, d } = matrix;
  const { radius } = shadow;
  const color = painter.recolored(shadow.color);
  if (color.opacity <= 0) return;
  const sigma = radius * meanScale(matrix);
  const caster = transformPoint(matrix, content.bounds);
  const x = quantise(caster.x + a * shadow.x + c * shadow.y, sigma, color.opacity);
  const y = quantise(caster.y + b * shadow.x + d * shadow.y, sigma, color.opacity);
  const left = Math.floor(x);
  const top = Math.floor(y);
  const contentKey = content.key;
  const look = `${contentKey}|${lookKey(matrix, radius, color)}`;
  const within = { x: x - left, y: y - top };
  // A look's first sprite is found by the look alone, and the others by their place within a pixel too.
  const first = sprites.get(look);
  const isFirst = !first || (first.within.x === within.x && first.within.y === within.y);
  const key = isFirst ? look : `${look}${within.x},${within.y}`;
  const sprite = isFirst ? first : sprites.get(key);
  if (sprite) {
    painter.blit(sprite.surface, sprite.region, left, top);
    return;
  }
  if (first && sigma >= SOFT) {
    drawShifted(painter, first, key, within, left, top);
    return;
  }

  const reach = transformRect(matrix, outset(content.bounds, reachOf(color.opacity) * radius));
  const ink = outset(translate(reach, x - caster.x, y - caster.y), 0.5);
  const visible = intersection(ink, painter.area);
  if (visible.width === 0) return;
  const isKept = contentKey !== null && area(ink) <= Math.min(MOST_SPRITE_PIXELS / 4, 2 * area(painter.surface.canvas));
  const region = roundOut(isKept ? ink : visible);
  const layer = painter.openLayer(region, translation(x - caster.x, y - caster.y)) as TargetPainter;
  layer.phase = { x: region.x - left, y: region.y - top };
  layer.matrices = [];
  layer.isSilhouette = true;
  drawBlur(layer, radius, false, content);
  layer.operation = 'source-in';
  layer.flood(cssColor(color));
  painter.blit(layer.surface, region);
  if (isKept) sprites.offer(key, { surface: layer.surface, region: translate(region, -left, -top), within });
  else layer.close();
}
