import { readFileSync } from 'node:fs';
import { dirname, normalize, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkOptions } from '../errors/check.js';
import { listOf, string } from '../errors/rules.js';
import { type Bundler, readApp } from './app.js';
import type { Syntax } from './syntax.js';
import { DROPPED, TrimmedLibrary } from './trimmed-library.js';

/** The options of the plug-in. */
export interface KinetreePluginOptions {
  /** Modifiers and methods to keep although the app never spells their names, as when it reads them from data. */
  keep?: readonly string[];
}

/** A plug-in, as Vite's `plugins` takes it. */
export interface KinetreePlugin {
  readonly name: string;
}

/** Entry points are left whole, since other plug-ins may wait for one while the app is still being read. */
const ENTRY_POINT = /^([^\\/]+[\\/])?index\.js$/;

/** Leaves out of a build the modifiers that the app never names, and all the code that only they could reach. */
export function kinetree(options: KinetreePluginOptions = {}): KinetreePlugin {
  const { keep = [] } = checkOptions('kinetree', options, { keep: listOf(string) });
  const folder = dirname(dirname(fileURLToPath(import.meta.url))) + sep;
  const libraryFileOf = (id: string): string | undefined =>
    normalize(id).startsWith(folder) && /(?<!\.min)\.js$/.test(id) ? normalize(id) : undefined;
  let library: Promise<TrimmedLibrary> | undefined;

  async function trim(bundler: Bundler): Promise<TrimmedLibrary> {
    const app = await readApp(bundler, libraryFileOf);
    // An app cannot mean an internal member, and one with a minified dependency has every short word.
    const shortNames: Record<string, string> = JSON.parse(readFileSync(`${folder}short-names.json`, 'utf8'));
    for (const name of Object.values(shortNames)) app.words.delete(name);
    for (const name of keep) app.words.add(name);
    return new TrimmedLibrary(folder, (code) => bundler.parse(code) as Syntax, app);
  }

  const plugin = {
    name: 'kinetree',
    apply: 'build',
    enforce: 'pre',
    buildStart(): void {
      library = undefined;
    },
    resolveId: (id: string) => (id === DROPPED.id ? `\0${id}` : null),
    async load(this: Bundler, id: string): Promise<string | null> {
      if (id === `\0${DROPPED.id}`) return DROPPED.code;
      const file = libraryFileOf(id);
      if (!file || ENTRY_POINT.test(file.slice(folder.length))) return null;
      library ??= trim(this);
      return (await library).codeOf(file);
    },
  };
  return plugin;
}
