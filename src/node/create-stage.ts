import { fail } from '../errors/fail.js';
import { boolean, instanceOf, oneOf, type Rule } from '../errors/rules.js';
import type { Scene } from '../scenes/scene.js';
import { readStageRequest, type StageOptions } from '../scenes/stage-options.js';
import { checkViewport } from '../stage/engine.js';
import type { Stage } from '../stage/stage.js';
import type { View } from '../views/view.js';
import { type BackendName, loadBackend } from './backends.js';
import { HeadlessEngine } from './clock/headless-engine.js';
import { isTurnOver, nextTurn } from './clock/turns.js';
import { encodePNG } from './png.js';

/** The options of a stage in Node. */
export interface NodeStageOptions extends StageOptions {
  /** By default Skia, or node-canvas if that is the only one installed. */
  backend?: BackendName;
  /** Stops the render, or the stage's waits and advances, with the signal's reason. */
  signal?: AbortSignal;
  /** Whether a running `TimelineView` sees all 60 frames of each second on the way. By default, if it may need them. */
  playsEveryFrame?: boolean;
}

export const NODE_RULES = {
  backend: oneOf('skia', 'node-canvas'),
  signal: instanceOf(AbortSignal as never, 'an AbortSignal'),
  playsEveryFrame: boolean,
};

export async function openStage(
  call: string,
  source: View | Scene,
  options: NodeStageOptions,
  rules: Record<string, Rule> = {},
): Promise<HeadlessEngine> {
  const { view, fixed, start } = readStageRequest(call, source, options, {
    ...NODE_RULES,
    ...rules,
  });
  const { width, height } = fixed;
  if (width === undefined || height === undefined)
    fail(call, 'the stage has no size', 'Pass { width, height } in points, or a scene');
  const viewport = checkViewport(call, {
    scale: 1,
    colorScheme: 'light',
    reducedMotion: false,
    ...fixed,
    width,
    height,
  });
  const backend = await loadBackend(call, options.backend);
  const { signal, playsEveryFrame } = options;
  if (isTurnOver()) await nextTurn();
  signal?.throwIfAborted();
  const engine = new HeadlessEngine(
    // Skia frees a capture's pixels on a later turn of the event loop, which a loop of awaits alone never reaches.
    { backend, report: options.onError, pause: nextTurn, encodePNG: async (pixels) => encodePNG(pixels) },
    viewport,
    view,
    { call, signal, playsEveryFrame },
  );
  start(engine);
  try {
    await engine.advance(0);
  } catch (error) {
    engine.dispose();
    throw error;
  }
  return engine;
}

/** Makes a headless stage at time 0, with `onAppear` run and its images and fonts loaded. Its clock is manual. */
export function createStage(source: View | Scene, options: NodeStageOptions = {}): Promise<Stage> {
  return openStage('createStage', source, options);
}
