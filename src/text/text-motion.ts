import { ORIGIN, type Point } from '../geometry/point.js';
import type { Box } from '../layout/box.js';
import type { Pipeline } from '../layout/pipeline.js';
import type { Node } from '../tree/node.js';
import type { Ticker } from '../tree/runtime.js';

/** With the origin, it shows up any move, scale or turn. */
const ELSEWHERE: Point = { x: 100, y: 61 };

function isAwayFromRest(box: Box): boolean {
  const [shown, model] = [box.effect(true), box.effect(false)];
  return [ORIGIN, ELSEWHERE].some((point) => {
    const [from, to] = [shown.toOuter(point), model.toOuter(point)];
    return from?.x !== to?.x || from?.y !== to?.y;
  });
}

/** Tells which texts of a stage are moving. It is asked only about text that is off the pixel grid. */
export class MovingText {
  /**
   * The owners of the animations that are past their first instant, in which the picture must not change.
   * Each is marked with whether it moves its content, once that has been asked.
   */
  private animated = new WeakMap<object, boolean | undefined>();
  private knownAt = { time: -1, commit: -1 };

  constructor(private readonly pipeline: Pipeline) {}

  /** `isAway` says whether the text's content is away from where it will rest. */
  includes(text: Box, isAway: boolean): boolean {
    const { knownAt } = this;
    const { motion, tickers, time, commitCount: commit } = this.pipeline;
    if (tickers.size > 0)
      for (let at: Node | null = text; at; at = at.owner) {
        const ticker = at as Node & Ticker;
        if (tickers.has(ticker) && ticker.isMoving) return true;
      }
    if (!motion.isMoving) return false;
    if (knownAt.time !== time || knownAt.commit !== commit) {
      this.knownAt = { time, commit };
      this.animated = new WeakMap();
      for (const { owner, animator } of motion.running)
        if (animator && animator.began < time) this.animated.set(owner, undefined);
    }
    const { animated } = this;
    if (isAway && animated.has(text)) return true;
    for (let at = text.parent; at; at = at.parent) {
      if (!animated.has(at)) continue;
      if (animated.get(at) === undefined) animated.set(at, isAwayFromRest(at));
      if (animated.get(at)) return true;
    }
    return false;
  }
}
