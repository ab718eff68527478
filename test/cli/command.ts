import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { build } from 'vite';
import { makeFolder } from '../support/folders.js';
import { copyPrebuilt, IS_PREBUILT } from '../support/prebuilt.js';

export const root = resolve(import.meta.dirname, '../..');
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

export function outcomeOf(child: ChildProcess): Promise<Outcome> {
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream]?.setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  return new Promise((resolve, reject) =>
    child.on('error', reject).on('close', (code) => resolve({ code, ...output })),
  );
}

export function linkPackage(folder: string, name: string): void {
  const link = join(folder, 'node_modules', name);
  mkdirSync(dirname(link), { recursive: true });
  const candidates = createRequire(import.meta.url).resolve.paths(name) ?? [];
  const target = candidates.map((modules) => join(modules, name)).find((path) => existsSync(path));
  if (!target) throw new Error(`${name} is not installed.`);
  symlinkSync(target, link, 'junction');
}

/** Builds the package into a new folder that sees its dependencies, its fonts and these packages, and no others. */
export async function buildPackage(...packages: string[]): Promise<string> {
  const folder = makeFolder();
  if (IS_PREBUILT) copyPrebuilt('.', join(folder, 'dist'));
  else await build({ root, logLevel: 'silent', build: { outDir: join(folder, 'dist') } });
  cpSync(join(root, 'package.json'), join(folder, 'package.json'));
  const fonts = Object.keys(manifest.optionalDependencies).filter((name) => name.startsWith('@expo-google-fonts/'));
  for (const name of [...Object.keys(manifest.dependencies), ...fonts, ...packages]) linkPackage(folder, name);
  return folder;
}

export function startCommand(built: string, args: string[], options: SpawnOptions): ChildProcess {
  // Test runners put their own packages on NODE_PATH.
  const env = { ...process.env, NODE_PATH: '', ...options.env };
  return spawn(process.execPath, [join(built, manifest.bin.kinetree), ...args], { ...options, env });
}
