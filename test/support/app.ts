import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type BuildEnvironmentOptions, build, type PluginOption, type Rolldown } from 'vite';
import { afterAll, beforeAll, expect } from 'vitest';
import { buildPackage } from '../cli/command.js';
import { makeFolder, removeFolder, writeFiles } from './folders.js';

export interface App {
  folder: string;
  /** The plug-in, from the same build. */
  kinetree(options?: object): PluginOption;
  /** Builds with Vite's defaults, from the first of the files. The entry comes first. Any warning fails. */
  build(
    files: Record<string, string>,
    plugins?: PluginOption[],
    options?: BuildEnvironmentOptions,
  ): Promise<Rolldown.OutputChunk[]>;
}

/** A project, for this test file, that has the built package installed. */
export function useApp(): App {
  let built: string;
  const app = {
    async build(files, plugins = [], { rolldownOptions, ...options } = {}) {
      writeFiles(app.folder, files);
      const warnings = [];
      const input = join(app.folder, Object.keys(files)[0]);
      const { output } = await build({
        configFile: false,
        root: app.folder,
        logLevel: 'silent',
        plugins,
        build: {
          write: false,
          ...options,
          rolldownOptions: {
            input,
            checks: { bundlerTimings: false },
            onwarn: ({ message }) => warnings.push(message),
            ...rolldownOptions,
          },
        },
      });
      expect(warnings).toEqual([]);
      return output.filter(({ type }) => type === 'chunk').sort((a, b) => b.isEntry - a.isEntry);
    },
  } as App;
  beforeAll(async () => {
    [built, app.folder] = [await buildPackage(), makeFolder()];
    mkdirSync(join(app.folder, 'node_modules'));
    symlinkSync(built, join(app.folder, 'node_modules/kinetree'), 'junction');
    app.kinetree = (await import(pathToFileURL(join(built, 'dist/vite/index.js')).href)).default;
  });
  afterAll(() => [built, app.folder].forEach(removeFolder));
  return app;
}

/** What a page loads before it runs: its entry, and all that this imports statically. */
export function firstDownload(chunks: Rolldown.OutputChunk[]): Rolldown.OutputChunk[] {
  const found = new Set([chunks[0]]);
  for (const { imports } of found) for (const chunk of chunks) if (imports.includes(chunk.fileName)) found.add(chunk);
  return [...found];
}
