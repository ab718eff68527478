import type { Point } from '../../geometry/point.js';
import { area, overlaps, roundOut, translate } from '../../geometry/rect.js';
import type { Transform } from '../../geometry/transform.js';
import type { Rgba } from '../../paint/rgba.js';
import { type Cast, MOST_STEPS } from './cast.js';
import { MOST_SPRITE_PIXELS, type Sprite, SpriteCache } from './sprite-cache.js';
import type { TargetPainter } from './target.js';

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
  sprites: SpriteCache,
  first: Sprite,
  key: string,
  within: Point,
  left: number,
  top: number,
): void {
  const { surface } = first;
  const shifted = translate(first.region, within.x - first.within.x, within.y - first.within.y);
  const willRecur = Number.isInteger(within.x * MOST_STEPS) && Number.isInteger(within.y * MOST_STEPS);
  if (!willRecur || !sprites.hasRoom(IDLE_FRAMES)) {
    painter.blit(surface, shifted, left, top);
    return;
  }
  const region = roundOut(shifted);
  const layer = painter.openLayer(region) as TargetPainter;
  layer.blit(surface, shifted, -region.x, -region.y);
  painter.blit(layer.surface, region, left, top);
  sprites.keep(key, { surface: layer.surface, region, within });
}

/** Draws a shadow from the picture of an equal one, if there is one, and otherwise offers its own. */
export function drawAsSprite(cast: Cast): void {
  const { painter, x, y } = cast;
  const { workspace } = painter;
  workspace.sprites ??= new SpriteCache(workspace.pool);
  const { sprites } = workspace;
  const left = Math.floor(x);
  const top = Math.floor(y);
  const contentKey = cast.content.key;
  const look = `${contentKey}|${lookKey(painter.matrix, cast.radius, cast.color)}`;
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
  if (first && cast.sigma >= SOFT) {
    drawShifted(painter, sprites, first, key, within, left, top);
    return;
  }

  const { ink } = cast;
  const isKept = contentKey !== null && area(ink) <= Math.min(MOST_SPRITE_PIXELS / 4, 2 * area(painter.surface.canvas));
  if (!isKept) cast.draw();
  else if (overlaps(ink, painter.area)) {
    const region = roundOut(ink);
    const { surface } = cast.drawIn(region) as TargetPainter;
    sprites.offer(key, { surface, region: translate(region, -left, -top), within });
  }
}
