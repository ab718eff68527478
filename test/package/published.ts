import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { expect } from 'vitest';
import { pruneTypes } from '../../src/build/prune-types.js';
import { buildPackage, linkPackage, manifest, outcomeOf, root } from '../cli/command.js';
import { removeFolder, writeFiles } from '../support/folders.js';
import { IS_PREBUILT } from '../support/prebuilt.js';
import { succeed } from './shell.js';

/** The entry points that have declarations of their own: what users import, and where its types are. */
export const ENTRY_POINTS = Object.entries<{ types?: string }>(manifest.exports)
  .filter(([path, target]) => target.types && !path.endsWith('.js'))
  .map(([path, target]) => ({ name: manifest.name + path.slice(1), types: target.types as string }));

/** Runs Node in a folder, without the settings that CI and Vitest hand to this process. */
export async function runNode(cwd: string, ...args: string[]) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(CI|NODE_PATH|VITEST.*)$/.test(name)),
  );
  const { code, stdout, stderr } = await outcomeOf(spawn(process.execPath, args, { cwd, env }));
  return { code, output: stdout + stderr };
}

export const runCompiler = (cwd: string, ...args: string[]) =>
  runNode(cwd, join(root, 'node_modules/typescript/bin/tsc'), '--pretty', 'false', ...args);

/** Builds the modules and their declarations into a new folder. */
export async function buildPublished(...packages: string[]): Promise<string> {
  const folder = await buildPackage('@types/node', '@types/react', 'vitest', ...packages);
  if (!IS_PREBUILT) {
    const emitted = await runCompiler(root, '-p', 'tsconfig.build.json', '--outDir', join(folder, 'dist'));
    expect(emitted).toEqual({ code: 0, output: '' });
    pruneTypes(folder);
  }
  for (const name of ['README.md', 'CHANGELOG.md', 'CONTRIBUTING.md', 'LICENSE', 'docs'])
    cpSync(join(root, name), join(folder, name), { recursive: true });
  return folder;
}

/** Adds the files that a page can load with no bundler. */
export async function buildForScriptTags(built: string): Promise<void> {
  if (IS_PREBUILT) return;
  for (const mode of ['standalone', 'element'])
    await build({ root, mode, logLevel: 'silent', build: { outDir: join(built, 'dist') } });
}

/** Packs a fresh build of everything into a folder, as `npm pack` would, and returns the file's path. */
export async function packInto(folder: string): Promise<string> {
  const built = await buildPublished();
  await buildForScriptTags(built);
  if (!IS_PREBUILT)
    await build({
      root: join(root, 'playground'),
      logLevel: 'silent',
      build: { outDir: join(built, 'dist/playground') },
    });
  writeFiles(built, { 'package.json': JSON.stringify({ ...manifest, scripts: {} }) });
  await succeed(built, 'npm pack --pack-destination', folder);
  removeFolder(built);
  return join(folder, `kinetree-${manifest.version}.tgz`);
}

/** Fills a folder with a strict TypeScript project that has the built package, and these others, installed. */
export function writeProject(
  folder: string,
  built: string,
  project: { files: Record<string, string>; options: object; packages?: string[] },
): void {
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', ...project.options };
  writeFiles(folder, {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    ...project.files,
  });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(built, join(folder, 'node_modules', manifest.name), 'junction');
  for (const name of project.packages ?? []) linkPackage(folder, name);
}
