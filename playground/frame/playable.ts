import { Color, type Scene, scene, type View } from 'kinetree';
import type { StageChoices } from '../../src/cli/play-server.js';
import { isScene } from '../../src/scenes/scene.js';
import { viewRule } from '../../src/views/arguments.js';

const VIEW_SECONDS = 5;

const isDrawable = (value: unknown): value is View | Scene => isScene(value) || viewRule.accepts(value);

/** The scene or view that a module exports, as a scene, by the rules of `kinetree render`. */
export function playable(
  exports: Record<string, unknown>,
  { export: name = 'default', ...stage }: StageChoices,
): Scene {
  // A CommonJS file may export the scene as the whole of its exports.
  const value = name === 'default' && isDrawable(exports) ? exports : exports[name];
  if (!isDrawable(value)) {
    const what = name === 'default' ? 'The default export' : `The export '${name}'`;
    const others = Object.keys(exports).filter((key) => isDrawable(exports[key]));
    const remedy =
      others.length > 0
        ? `Pass --export to kinetree play, with one of: ${others.join(', ')}`
        : 'Write export default scene({ width, height, duration }, body)';
    throw new Error(`${what} is not a scene or a view. ${remedy}.`);
  }
  const own: Partial<Scene> = isScene(value) ? value : { view: value };
  const { width = own.width, height = own.height, duration = own.duration ?? VIEW_SECONDS } = stage;
  if (width === undefined || height === undefined)
    throw new Error('A plain view has no size. Pass --width and --height to kinetree play, or export a scene.');
  const background = stage.background === undefined ? own.background : Color(stage.background);
  return { ...scene({ width, height, duration, background, script: own.script }, () => null), view: own.view as View };
}
