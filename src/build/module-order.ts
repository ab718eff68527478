import { dirname } from 'node:path';
import type { Rolldown } from 'vite';

/** What every page imports, and so all that is put in order. */
const ROOTS = ['views/view.js', 'web/mount.js'];
/** The order that a search found to compress best. Any order works, since a module still follows all that it imports. */
const FOLDERS = `
  paint render/effects loading render render/software render/canvas motion tree layout/steps layout errors styles
  geometry layout/containers scrolling glass transitions text shapes images web dom views/modifiers gestures views
  scenes input state stage navigation animators
`.match(/\S+/g) as string[];

/** A folder that is not listed goes with the one round it. */
const placeOf = (file: string): number =>
  [dirname(file), file.split('/')[0]].map((folder) => FOLDERS.indexOf(folder)).find((place) => place >= 0) ?? -1;

/**
 * A bundler writes modules in the order in which it meets them, and gzip looks back only 32 kB. So the entry first
 * names the core's modules folder by folder, which saves every page a kilobyte.
 */
export const moduleOrder: Rolldown.Plugin = {
  name: 'module-order',
  // Any earlier, the lines would become bare imports, of which bundlers warn.
  generateBundle(_options, bundle): void {
    const chunks = bundle as Record<string, Rolldown.OutputChunk>;
    const [seen, core] = [new Set<string>(), [] as string[]];
    const visit = (file: string): void => {
      if (seen.has(file) || !chunks[file]) return;
      seen.add(file);
      chunks[file].imports.forEach(visit);
      core.push(file);
    };
    ROOTS.forEach(visit);
    const lines = core.sort((a, b) => placeOf(a) - placeOf(b)).map((file) => `import {} from "./${file}";\n`);
    chunks['index.js'].code = lines.join('') + chunks['index.js'].code;
  },
};
