import Module from 'node:module';
import { extname } from 'node:path';
import { createJiti } from 'jiti';
import { describe, fail } from '../../errors/fail.js';
import { isScene, type Scene } from '../../scenes/scene.js';
import { viewRule } from '../../views/arguments.js';
import type { View } from '../../views/view.js';
import { CALL } from '../export/job.js';
import { libraryEntries } from './library.js';
import { resolve } from './resolve-hook.js';
import { readSource } from './source-text.js';

const SOURCE_EXTENSION = /^\.[cm]?[jt]sx?$/;

/** Has every import of the library give this very copy, whatever is installed beside the scene: two would not mix. */
async function shareLibrary(): Promise<Record<string, unknown>> {
  const entries = Object.entries(libraryEntries());
  const modules = await Promise.all(entries.map(async ([name, url]) => [name, await import(/* @vite-ignore */ url)]));
  const { registerHooks } = Module as { registerHooks?(hooks: { resolve: typeof resolve }): void };
  if (registerHooks) registerHooks({ resolve });
  else Module.register('./resolve-hook.js', import.meta.url);
  return Object.fromEntries(modules);
}

async function importFile(file: string): Promise<Record<string, unknown>> {
  const { text, isUtf16 } = readSource(file);
  const ext = extname(file).toLowerCase();
  if (!SOURCE_EXTENSION.test(ext))
    fail(CALL, `${file} is not a TypeScript or JavaScript file`, 'Pass one that ends in .ts, .mts, .js or .mjs');
  const jiti = createJiti(file, { virtualModules: await shareLibrary(), fsCache: false, tsconfigPaths: true });
  // On their own, Node and jiti read only UTF-8, and know an extension only in lower case.
  if (!isUtf16 && file.endsWith(ext)) return Object(await jiti.import(file));
  return Object(await jiti.evalModule(text, { filename: file, ext, async: true, forceTranspile: true }));
}

const isDrawable = (value: unknown): value is View | Scene => isScene(value) || viewRule.accepts(value);

/** Loads a TypeScript or JavaScript file, and gives the scene or view that it exports. Call it once in a process. */
export async function loadScene(file: string, name: string): Promise<View | Scene> {
  const exports = await importFile(file);
  const names = Object.keys(exports);
  // A CommonJS file may export the scene as the whole of its exports.
  const value = names.includes(name) ? exports[name] : name === 'default' && isDrawable(exports) ? exports : undefined;
  if (isDrawable(value)) return value;
  const what = name === 'default' ? 'default export' : `export named ${describe(name)}`;
  if (value === undefined) {
    const remedy =
      names.length > 0 ? `Name the export to render, one of: ${names.join(', ')}` : 'Export a scene or a view';
    fail(CALL, `${file} has no ${what}`, remedy);
  }
  const remedy =
    typeof value === 'function' ? 'Export the view that it makes, such as Card({ title })' : 'Export a scene or a view';
  return fail(CALL, `the ${what} of ${file} is ${describe(value)}`, remedy);
}
