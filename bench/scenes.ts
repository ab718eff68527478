import { readdirSync } from 'node:fs';
import { ROOT } from '../test/support/bundle.js';

export const SCENE_NAMES: readonly string[] = readdirSync(`${ROOT}/playground/scenes`)
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -3));

/** The source of a module that exports these scenes as `scenes`, by name. */
export const scenesModule = (names: readonly string[]): string =>
  `${names.map((name, index) => `import scene${index} from './playground/scenes/${name}.ts';`).join('\n')}
  export const scenes = { ${names.map((name, index) => `'${name}': scene${index}`).join(', ')} };`;
