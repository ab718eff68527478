import { Animation, Color, type Stage, type State, type View, withAnimation } from 'kinetree';
import { expect } from 'vitest';
import type { Engine } from '../../src/stage/engine.js';
import { difference, pixelAt, stageOf } from './stages.js';

export const linear = (duration = 1) => Animation.linear({ duration });

export const square = (id: string, side = 10, color: View = Color.black) =>
  color.frame({ width: side, height: side }).accessibilityIdentifier(id);

/** Writes a state under an animation: a second of linear motion unless told otherwise. */
export function animate<Value>(target: State<Value>, value: Value, animation: Animation | null = linear(), done?) {
  withAnimation(animation, () => void Object.assign(target, { value }), done);
}

export const alphaAt = (stage: Stage, x = 50, y = 50) => pixelAt(stage.pixels(), x, y)[3];

/** The opaque pixels that the picture's ink adds up to, within some rows. */
export function inkOf(stage: Stage, top = 0, bottom = stage.height): number {
  const { data, width } = stage.pixels();
  let sum = 0;
  for (let at = top * width * 4 + 3; at < bottom * width * 4; at += 4) sum += data[at];
  return sum / 255;
}

export function expectNear(actual: readonly number[], expected: readonly number[], tolerance: number) {
  expect(actual.map((value, at) => (Math.abs(value - expected[at]) <= tolerance ? expected[at] : value))).toEqual(
    expected,
  );
}

/** A critically damped spring's share of the way, from rest. */
export function smoothAt(time: number, response: number): number {
  const phase = (2 * Math.PI * time) / response;
  return 1 - (1 + phase) * Math.exp(-phase);
}

/** All that a stage holds on to. The hosts in which transitions play stay with their views, and are not counted. */
export function holdings(stage: Stage) {
  const { root, pipeline } = stage as Engine;
  const nodes: string[] = [];
  let leaving = 0;
  root.box?.walk((node) => {
    let host = node;
    while (host && host.constructor.name !== 'TransitionHost') host = host.owner;
    if (!host) nodes.push(`${node.constructor.name}${node.isDestroyed ? ' destroyed' : ''}`);
    leaving += node.presence?.leaving.size ?? 0;
  });
  const { motion, departures, tickers, observers, timetable } = pipeline;
  return {
    nodes: nodes.sort(),
    leaving,
    animators: motion.running.size,
    departures: departures.byNode.size + departures.byPlace.size,
    tickers: tickers.size,
    observers: observers.size,
    nextDue: timetable.nextDue,
  };
}

/** Checks that one step and many uneven ones reach the same bytes, at a moment when the picture is on the move. */
export async function expectStepIndependence(make: () => View, time: number) {
  const [leap, walk] = [await stageOf(make()), await stageOf(make())];
  await leap.advance(time);
  for (let pair = 0; pair < 20; pair++) {
    await walk.advance(time * 0.013);
    await walk.advance(time * 0.037);
    if (pair % 5 === 0) walk.pixels();
  }
  expect(difference(leap.pixels(), walk.pixels()).largest).toBe(0);
  await walk.advance(0.11);
  expect(difference(leap.pixels(), walk.pixels()).largest).toBeGreaterThan(0);
}
