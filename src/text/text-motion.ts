import { ORIGIN, type Point } from '../geometry/point.js';
import type { Box } from '../layout/box.js';
import { NO_EFFECT } from '../render/effect.js';
import type { Node } from '../tree/node.js';

/** With the origin, it shows up any move, scale or turn. */
const ELSEWHERE: Point = { x: 100, y: 61 };

function isAwayFromRest(box: Box): boolean {
  const shown = box.effect(true);
  if (shown === NO_EFFECT) return false;
  const model = box.effect(false);
  return [ORIGIN, ELSEWHERE].some((point) => {
    const [from, to] = [shown.toOuter(point), model.toOuter(point)];
    return from?.x !== to?.x || from?.y !== to?.y;
  });
}

/** Whether something round a box is moving it now, or may be, being a body that runs on every frame. */
export function isBeingMoved(box: Box): boolean {
  const { motion, tickers } = box.runtime;
  if (tickers.size > 0) for (let at: Node | null = box; at; at = at.owner) if (tickers.has(at as never)) return true;
  if (motion.isMoving) for (let at = box.parent; at; at = at.parent) if (isAwayFromRest(at)) return true;
  return false;
}
