import type { Stage } from 'kinetree';
import type { Engine } from '../../src/stage/engine.js';

type Pair = readonly [number, number];
type Options = Parameters<Stage['pointer']>[2];

export const at = (x: number, y: number) => ({ x, y });

/** Goes down and moves in a straight line at a steady speed, in ten steps. It lifts unless `holds` is set. */
export async function drag(
  stage: Stage,
  [x, y]: Pair,
  [toX, toY]: Pair,
  { seconds = 0.1, holds = false, ...options }: Options & { seconds?: number; holds?: boolean } = {},
): Promise<void> {
  stage.pointer('down', at(x, y), options);
  for (let step = 1; step <= 10; step++) {
    await stage.advance(seconds / 10);
    stage.pointer('move', at(x + ((toX - x) * step) / 10, y + ((toY - y) * step) / 10), options);
  }
  if (!holds) stage.pointer('up', at(toX, toY), options);
}

/** A list of what has happened, and a maker of handlers that add to it. */
export function recorder(): [unknown[], (name: string) => () => void] {
  const log: unknown[] = [];
  return [log, (name) => () => void log.push(name)];
}

export const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

export function tapOn(stage: Stage, id: string): void {
  const { x, y, width, height } = stage.frameOf(id);
  stage.tap(at(x + width / 2, y + height / 2));
}

export function press(stage: Stage, ...keys: string[]): void {
  for (const key of keys) stage.key(key);
}

/** What a screen reader would find, in order. */
export const meaningsOf = (stage: Stage) => (stage as Engine).semantics.list();

/** The same, each as "role: label". */
export const readOut = (stage: Stage): string[] => meaningsOf(stage).map(({ role, label }) => `${role}: ${label}`);

/** What has the keyboard's focus, as "role: label". */
export function focusOf(stage: Stage): string | undefined {
  const { focused } = (stage as Engine).semantics;
  return readOut(stage)[meaningsOf(stage).findIndex(({ box }) => box === focused)];
}
