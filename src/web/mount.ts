import { check } from '../errors/check.js';
import { fail } from '../errors/fail.js';
import { oneOf, rule } from '../errors/rules.js';
import type { Context } from '../render/canvas/backend.js';
import type { Scene } from '../scenes/scene.js';
import { readStageRequest, type StageOptions } from '../scenes/stage-options.js';
import { checkViewport, Engine } from '../stage/engine.js';
import type { Host, Viewport } from '../stage/host.js';
import type { Stage } from '../stage/stage.js';
import { sameValue } from '../tree/same-value.js';
import type { View } from '../views/view.js';
import { encodePNG, webBackend } from './backend.js';
import { Mirror } from './mirror.js';
import { listenToPointers } from './pointer-input.js';
import { RealClock } from './real-clock.js';
import { isRendered, pinSize, readSurroundings, watchSurroundings } from './surroundings.js';

/** The options of a stage in a page or a worker. */
export interface MountOptions extends StageOptions {
  /** With `'manual'`, time moves only by `stage.advance`. */
  clock?: 'real' | 'manual';
}

/** @internal What the wrappers for frameworks need beyond a stage. */
export interface MountedStage extends Engine {
  readonly clock: RealClock | undefined;
  /** Takes a new size and look. The clock, the script and `onError` stay as they were. */
  setOptions(source: View | Scene, options: MountOptions): void;
}

const RULES = { clock: oneOf('real', 'manual') };
const canvasRule = rule(
  'a <canvas> element or an OffscreenCanvas',
  (value) => typeof (value as HTMLCanvasElement | null)?.getContext === 'function',
);
const mounted = new WeakSet<object>();

/** Shows a view or a scene on a canvas, and keeps it in step with the page until the stage is disposed. */
export function mount(
  canvas: HTMLCanvasElement | OffscreenCanvas,
  source: View | Scene,
  options: MountOptions = {},
): Stage {
  check('mount', 'the canvas', canvas, canvasRule);
  let { view, fixed, start } = readStageRequest('mount', source, options, RULES);
  if (mounted.has(canvas))
    fail('mount', 'the canvas already has a stage', 'Dispose of that one first, or call its setView');
  const context = canvas.getContext('2d') as Context | null;
  if (!context) fail('mount', 'the canvas has a context of another kind', 'Pass a canvas that nothing else draws on');

  const element = 'style' in canvas ? canvas : undefined;
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const measure = (): Viewport => ({ ...readSurroundings(canvas, fixed.scale), ...fixed });
  checkViewport('mount', measure());
  let unpin = element && pinSize(element, fixed);
  const clock = options.clock === 'manual' ? undefined : new RealClock();
  let mirror: Mirror | undefined;
  const host: Host = {
    backend: webBackend,
    surface: { canvas, context },
    encodePNG,
    now: clock && (() => clock.now()),
    wake(): void {
      clock?.wake();
      // A stage that rests shows no frames, but a screen reader may still read it.
      mirror?.syncSoon();
    },
    didPresent: () => mirror?.didPresent(),
    report: options.onError ?? ((error) => reportError(error)),
    dispose(): void {
      lifetime.abort();
      unpin?.();
      clock?.stop();
      context.clearRect(0, 0, canvas.width, canvas.height);
      mounted.delete(canvas);
    },
  };
  const engine = new Engine(host, measure(), view);
  mounted.add(canvas);
  start(engine);
  // Repainting at once keeps a canvas that has been resized or restored from showing blank for a frame.
  const repaintAfter = (change: () => void) => (): void => {
    engine.pipeline.guard(null, change);
    engine.refresh();
  };
  canvas.addEventListener(
    'contextrestored',
    repaintAfter(() => engine.screen.clear()),
    { signal },
  );
  if (element) {
    mirror = new Mirror(element, engine, signal);
    listenToPointers(element, engine, mirror, signal);
    watchSurroundings(
      element,
      signal,
      repaintAfter(() => {
        // A canvas under `display: none` keeps its layout, so that it comes back as it was.
        const { width, height } = engine;
        engine.setViewport({ ...measure(), ...(!isRendered(element) && { width, height }) });
        mirror?.syncSoon();
      }),
      (isShown) => clock?.setPaused(!isShown),
    );
  }
  engine.showStart();
  clock?.start(engine);
  const setOptions: MountedStage['setOptions'] = (source, options) => {
    const next = readStageRequest('mount', source, options, RULES).fixed;
    if (sameValue(next, fixed)) return;
    fixed = next;
    unpin?.();
    unpin = element && pinSize(element, fixed);
    engine.setViewport(measure());
    // Giving the canvas its old attributes back has emptied it.
    engine.screen.needsFullRepaint = true;
    engine.refresh();
  };
  return Object.assign(engine, { clock, setOptions });
}
