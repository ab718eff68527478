import { check, checkOptions } from '../errors/check.js';
import { boolean, callback, nonNegative, positive, type Rule } from '../errors/rules.js';
import { type EdgeInsets, safeAreaInsetsRule } from '../layout/edges.js';
import { type ColorScheme, colorSchemeRule, type LayoutDirection, layoutDirectionRule } from '../layout/settings.js';
import type { Engine } from '../stage/engine.js';
import type { Viewport } from '../stage/host.js';
import { type ColorSource, colorRule } from '../styles/color-source.js';
import { viewRule } from '../views/arguments.js';
import type { View } from '../views/view.js';
import type { Scene } from './scene.js';

/** What `mount` and `createStage` both take. */
export interface StageOptions {
  /** In points. By default, the scene's; for a plain view in a page, the element's. */
  width?: number;
  height?: number;
  /** Device pixels per point. By default the screen's in a page, and 1 in Node. */
  scale?: number;
  /** Transparent by default. */
  background?: ColorSource;
  /** By default the browser's setting in a page, and light in Node. */
  colorScheme?: ColorScheme;
  /** Turns moving transitions into fades. By default the browser's setting in a page, and false in Node. */
  reducedMotion?: boolean;
  /** Left to right by default, whatever the page's direction. */
  layoutDirection?: LayoutDirection;
  /** How far in from each side the root view is laid out, as under a notch. None by default. */
  safeAreaInsets?: EdgeInsets;
  /** Whether a scene's script is played. True by default. */
  playsScript?: boolean;
  /** Takes the errors of bodies, handlers, tasks and loads. By default a page logs them, and Node rejects. */
  onError?: (error: unknown) => void;
}

const RULES = {
  width: nonNegative,
  height: nonNegative,
  scale: positive,
  background: colorRule,
  colorScheme: colorSchemeRule,
  reducedMotion: boolean,
  layoutDirection: layoutDirectionRule,
  safeAreaInsets: safeAreaInsetsRule,
  playsScript: boolean,
  onError: callback,
};

interface StageRequest {
  readonly view: View;
  /** What the options and the scene fix. The host supplies the rest. */
  readonly fixed: Partial<Viewport> & Pick<Viewport, 'background'>;
  /** Books the scene's script, if there is one to play. */
  start(engine: Engine): void;
}

/** Checks the arguments that every host takes. */
export function readStageRequest(
  call: string,
  source: View | Scene,
  options: StageOptions,
  hostRules: Record<string, Rule>,
): StageRequest {
  checkOptions(call, options, { ...RULES, ...hostRules });
  const scene = (source as Partial<Scene> | undefined)?.play ? (source as Scene) : undefined;
  const {
    width = scene?.width,
    height = scene?.height,
    scale,
    colorScheme,
    reducedMotion,
    layoutDirection,
    safeAreaInsets,
    playsScript = true,
  } = options;
  const style = (options.background ?? scene?.background)?.style;
  const given = Object.entries({
    width,
    height,
    scale,
    colorScheme,
    reducedMotion,
    layoutDirection,
    safeAreaInsets,
  }).filter(([, value]) => value !== undefined);
  return {
    view: check(call, 'the view', scene?.view ?? (source as View), viewRule),
    fixed: {
      ...Object.fromEntries(given),
      background: style ? { light: style.light.css, dark: style.dark.css } : null,
    },
    start: (engine) => playsScript && scene?.play(engine),
  };
}
