import { setImmediate } from 'node:timers/promises';
import { fail } from '../errors/fail.js';
import { nonNegative, oneOf, type Rule } from '../errors/rules.js';
import type { Scene } from '../scenes/scene.js';
import { readStageRequest, type StageOptions } from '../scenes/stage-options.js';
import { checkViewport, Engine } from '../stage/engine.js';
import type { Stage } from '../stage/stage.js';
import type { View } from '../views/view.js';
import { type BackendName, loadBackend } from './backends.js';
import { encodePNG } from './png.js';

/** The options of a stage in Node. */
export interface NodeStageOptions extends StageOptions {
  /** By default Skia, or node-canvas if that is the only one installed. */
  backend?: BackendName;
}

export const backendRule: Rule = oneOf('skia', 'node-canvas');

/** Skia frees a capture's pixels on a later turn of the event loop, which a loop of awaits alone never reaches. */
const pause = (): Promise<void> => setImmediate();

export async function openStage(
  call: string,
  source: View | Scene,
  options: NodeStageOptions,
  rules: Record<string, Rule> = {},
): Promise<Stage> {
  const { view, fixed, start } = readStageRequest(call, source, options, {
    backend: backendRule,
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
  const engine = new Engine(
    { backend, report: options.onError, pause, encodePNG: async (pixels) => encodePNG(pixels) },
    viewport,
    view,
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

/** Renders a view or a scene at a time, 0 by default, to the bytes of a PNG file. */
export async function renderToPNG(
  source: View | Scene,
  options: NodeStageOptions & { time?: number } = {},
): Promise<Uint8Array> {
  const stage = await openStage('renderToPNG', source, options, { time: nonNegative });
  try {
    await stage.advance(options.time ?? 0);
    return await stage.toPNG();
  } finally {
    stage.dispose();
  }
}
