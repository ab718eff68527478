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
import { backendFor, encodePNG } from './backend.js';
import { pinStyle } from './canvas-style.js';
import { RealClock } from './real-clock.js';
import { isRendered, readSurroundings, windowOf } from './surroundings.js';
import { Tenancy } from './tenancy.js';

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
  (value) =>
    typeof (value as OffscreenCanvas | null)?.getContext === 'function' || (value as Element)?.localName === 'canvas',
);
const mounted = new WeakSet<object>();

function contextOf(canvas: HTMLCanvasElement | OffscreenCanvas): Context {
  const context = canvas.getContext?.('2d') as Context | null;
  // A mocked context is not enough: a stage also needs the page's layout.
  const isTestDom =
    'style' in canvas &&
    !(windowOf(canvas).ResizeObserver && (context ?? canvas.ownerDocument.createElement('canvas').getContext?.('2d')));
  if (isTestDom)
    fail(
      'mount',
      'no canvas can draw in this environment, as none can in jsdom or happy-dom',
      "Test in a real browser, or with createStage from 'kinetree/node', or mock mount",
    );
  return (
    context ?? fail('mount', 'the canvas has a context of another kind', 'Pass a canvas that nothing else draws on')
  );
}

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
  const context = contextOf(canvas);

  const element = 'style' in canvas ? canvas : undefined;
  const measure = (): Viewport => ({ ...readSurroundings(canvas, fixed.scale), ...fixed });
  checkViewport('mount', measure());
  let unpin = element && pinStyle(element, fixed);
  const clock = options.clock === 'manual' ? undefined : new RealClock();
  let tenancy: Tenancy | undefined;
  const host: Host = {
    backend: backendFor(element, (face) => tenancy?.fonts.use(face)),
    surface: { canvas, context },
    encodePNG,
    now: clock && (() => clock.now()),
    wake(): void {
      clock?.wake();
      // A stage that rests shows no frames, but a screen reader may still read it.
      tenancy?.mirror?.syncSoon();
    },
    didPresent(): void {
      if (!followDocument()) tenancy?.mirror?.didPresent();
    },
    findLoads: () => tenancy?.fonts.watch?.check(),
    report: options.onError ?? ((error) => reportError(error)),
    dispose(): void {
      tenancy?.end();
      canvas.removeEventListener('contextrestored', repaint);
      unpin?.();
      clock?.stop();
      context.clearRect(0, 0, canvas.width, canvas.height);
      mounted.delete(canvas);
    },
  };
  const engine = new Engine(host, measure(), view);
  // Repainting at once keeps a canvas that has been resized or restored from showing blank for a frame.
  const repaint = (): void => {
    engine.screen.clear();
    engine.refresh();
  };
  const followPage = (): void => {
    followDocument();
    // A canvas under `display: none` keeps its layout, so that it comes back as it was.
    const { width, height } = engine;
    const isHidden = element && !isRendered(element);
    engine.pipeline.guard(null, () => engine.setViewport({ ...measure(), ...(isHidden && { width, height }) }));
    engine.refresh();
    tenancy?.mirror?.canvasChanged();
  };
  /** Returns whether the canvas has moved to another document. */
  const followDocument = (): boolean => {
    if (!tenancy || tenancy.document === element?.ownerDocument) return false;
    tenancy.end();
    tenancy = new Tenancy(element, engine, clock, followPage);
    engine.screen.clear();
    engine.root.fontsChanged();
    return true;
  };
  tenancy = new Tenancy(element, engine, clock, followPage);
  mounted.add(canvas);
  start(engine);
  canvas.addEventListener('contextrestored', repaint);
  engine.showStart();
  clock?.start(engine);
  const setOptions: MountedStage['setOptions'] = (source, options) => {
    const next = readStageRequest('mount', source, options, RULES).fixed;
    if (sameValue(next, fixed)) return;
    fixed = next;
    unpin?.();
    unpin = element && pinStyle(element, fixed);
    engine.setViewport(measure());
    // Giving the canvas its old attributes back has emptied it.
    engine.screen.needsFullRepaint = true;
    engine.refresh();
  };
  return Object.assign(engine, { clock, setOptions });
}
