import { isAbsolute, resolve } from 'node:path';
import type { BuildEnvironmentOptions } from 'vite';
import { defineConfig } from 'vitest/config';
import { moduleOrder } from './src/build/module-order.js';
import { plainModifiers } from './src/build/plain-modifiers.js';
import { shortMembers } from './src/build/short-members.js';
import { SHORTENED } from './test/support/shortened.js';

const source = (path: string): string => resolve(import.meta.dirname, 'src', path);

/** The oldest hosts that the manual promises. */
const target = ['chrome110', 'firefox125', 'safari16.4', 'node20'];

/** `--mode standalone` adds the one file that a page can load with no bundler. */
const standalone: BuildEnvironmentOptions = {
  target,
  emptyOutDir: false,
  lib: { entry: source('index.ts'), formats: ['es'], fileName: () => 'kinetree.min.js' },
  rolldownOptions: { output: { codeSplitting: false, minify: true } },
};

/** `--mode element` adds the custom element for a script tag. It imports that file, so the page has one copy. */
const element: BuildEnvironmentOptions = {
  ...standalone,
  lib: { entry: source('element/index.ts'), formats: ['es'], fileName: () => 'element.min.js' },
  rolldownOptions: {
    external: ['../index.js'],
    makeAbsoluteExternalsRelative: false,
    output: { minify: true, paths: { '../index.js': './kinetree.min.js' } },
  },
};

const modules: BuildEnvironmentOptions = {
  target,
  minify: false,
  lib: {
    entry: [
      source('index.ts'),
      source('effects/index.ts'),
      source('node/index.ts'),
      source('testing/index.ts'),
      source('react/index.ts'),
      source('element/index.ts'),
      source('vite/index.ts'),
      source('cli/bin.ts'),
      source('node/scene-file/worker.ts'),
      source('node/scene-file/resolve-hook.ts'),
    ],
    formats: ['es'],
  },
  rolldownOptions: {
    plugins: [plainModifiers, moduleOrder],
    external: (id) => !id.startsWith('.') && !isAbsolute(id),
    // Each module stays a file, so React's 'use client' stays where it is.
    checks: { moduleLevelDirective: false },
    // A file per module lets a user's bundler drop whole families of views.
    output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
  },
};

const NOT_UNIT = '**/*.{isolated,browser,cairo,system}.test.ts';

export default defineConfig(({ command, mode }) => ({
  plugins: command === 'build' ? [shortMembers(import.meta.dirname)] : [],
  resolve: {
    alias: [
      { find: /^kinetree$/, replacement: source('index.ts') },
      { find: /^kinetree\/(\w+)$/, replacement: source('$1/index.ts') },
    ],
  },
  build: { standalone, element }[mode] ?? modules,
  test: {
    // Limits catch hangs only; a busy two-core machine must not fail a correct test.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Loading the library once a worker, rather than once a file, is most of the suite's time saved.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    maxWorkers: '100%',
    setupFiles: ['test/support/setup.ts'],
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: [NOT_UNIT],
        },
      },
      // Fonts, once registered, belong to the whole process.
      { extends: true, test: { name: 'isolated', include: ['test/**/*.isolated.test.ts'], isolate: true } },
      {
        extends: true,
        plugins: [shortMembers(import.meta.dirname)],
        test: {
          name: 'shortened',
          include: SHORTENED.include,
          exclude: [...SHORTENED.exclude, NOT_UNIT],
        },
      },
      { extends: true, test: { name: 'node-canvas', include: ['test/**/*.cairo.test.ts'], isolate: true } },
      { extends: true, test: { name: 'browser', include: ['test/**/*.browser.test.ts'] } },
      { extends: true, test: { name: 'system', include: ['test/**/*.system.test.ts'] } },
    ],
  },
}));
