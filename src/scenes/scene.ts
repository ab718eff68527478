import { check, checkOptions } from '../errors/check.js';
import { refuseExtra } from '../errors/extra.js';
import { describe, fail } from '../errors/fail.js';
import { anything, callback, either, listOf, nonNegative, positive, rule, string } from '../errors/rules.js';
import { mix, type Point, pointRule, XY_RULES } from '../geometry/point.js';
import { pointIn } from '../geometry/unit-point.js';
import type { Engine } from '../stage/engine.js';
import { type ColorSource, colorRule } from '../styles/color-source.js';
import { defineView } from '../views/component.js';
import type { Content, View } from '../views/view.js';

/** A point on the stage, or the centre of the view with this `accessibilityIdentifier`. */
export type ScriptTarget = Point | string;

/** One thing that a scene's script does, `at` a time in seconds. `duration` is how long the pointer stays down or the wheel turns. */
export type ScriptStep = { at: number } & (
  | { tap: ScriptTarget; duration?: number }
  | { drag: ScriptTarget; by: { x?: number; y?: number }; duration: number }
  | { scroll: ScriptTarget; by: { x?: number; y?: number }; duration?: number }
  | { key: string }
  | { type: string }
);

/** A scene's size in points, its length in seconds, and the input that shows it off. */
export interface SceneOptions {
  width: number;
  height: number;
  duration: number;
  background?: ColorSource;
  script?: readonly ScriptStep[];
}

/** A view with all that it takes to play it. `mount`, `createStage`, the command line and the playground all take one. */
export interface Scene extends Readonly<SceneOptions> {
  readonly script: readonly ScriptStep[];
  readonly view: View;
  /** @internal Books the script on a stage's clock. */
  play(engine: Engine): void;
}

export const isScene = (value: unknown): value is Scene => typeof (value as Scene | undefined)?.play === 'function';

/** Drags and scrolls move in steps of a frame at this rate. */
const STEPS_PER_SECOND = 60;

function checkStep(step: ScriptStep): void {
  const target = either(string, pointRule);
  const by = rule('{ x, y }', (value) => checkOptions('scene', value, XY_RULES) !== undefined);
  const kinds = {
    tap: { tap: target, duration: nonNegative },
    drag: { drag: target, by, duration: positive },
    scroll: { scroll: target, by, duration: nonNegative },
    key: { key: string },
    type: { type: string },
  };
  const kind = Object.keys(kinds).find((name) => name in Object(step)) as keyof typeof kinds | undefined;
  if (!kind)
    fail('scene', `the script step ${describe(step)} does nothing`, `Give it one of: ${Object.keys(kinds).join(', ')}`);
  const required = { tap: [], drag: ['by', 'duration'], scroll: ['by'], key: [], type: [] }[kind];
  checkOptions('scene', step, { at: nonNegative, ...kinds[kind] }, ['at', kind, ...required]);
}

function perform(engine: Engine, step: ScriptStep, id: number): void {
  if ('key' in step) engine.key(step.key);
  else if ('type' in step) engine.type(step.type);
  else performPointing(engine, step, id);
}

function performPointing(
  engine: Engine,
  step: Exclude<ScriptStep, { key: string } | { type: string }>,
  id: number,
): void {
  const target = 'tap' in step ? step.tap : 'drag' in step ? step.drag : step.scroll;
  const start = typeof target === 'string' ? pointIn(engine.frameOf(target), 'center') : target;
  const { duration = 0 } = step;
  const { x = 0, y = 0 } = 'by' in step ? step.by : {};
  const count = 'tap' in step ? 1 : Math.max(1, Math.round(duration * STEPS_PER_SECOND));
  const finger = { id, kind: 'touch' } as const;
  if (!('scroll' in step)) engine.pointer('down', start, finger);
  for (let done = 1; done <= count; done++) {
    const point = { x: mix(start.x, start.x + x, done / count), y: mix(start.y, start.y + y, done / count) };
    engine.pipeline.at(step.at + (duration * done) / count, () =>
      'scroll' in step
        ? engine.scroll(start, { x: x / count, y: y / count })
        : engine.pointer(done < count ? 'move' : 'up', point, finger),
    );
  }
}

/** Makes a scene. Its body is a view's body, so it may use hooks. */
export function scene(options: SceneOptions, body: () => Content, ...extra: []): Scene {
  refuseExtra('scene', extra);
  const rules = {
    width: nonNegative,
    height: nonNegative,
    duration: nonNegative,
    background: colorRule,
    script: listOf(anything),
  };
  const { script = [] } = checkOptions('scene', options, rules, ['width', 'height', 'duration']);
  script.forEach(checkStep);
  return {
    ...options,
    script,
    view: defineView([check('scene', 'the body', body, callback)], new Error())(),
    play(engine): void {
      // Negative ids keep the script's fingers apart from real pointers.
      for (const [index, step] of script.entries())
        engine.pipeline.at(step.at, () => perform(engine, step, -1 - index));
    },
  };
}
