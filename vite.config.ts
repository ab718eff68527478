import { isAbsolute, resolve } from 'node:path';
import type { BuildEnvironmentOptions, Rolldown } from 'vite';
import { defineConfig } from 'vitest/config';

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

/**
 * Hands `View` its modifiers as a plain object. A user's bundler would make the namespace a getter for each, far from
 * the function that it names, which costs every page a kilobyte after gzip.
 */
const plainModifiers: Rolldown.Plugin = {
  name: 'plain-modifiers',
  renderChunk(code, { fileName }) {
    if (fileName === 'views/view.js')
      return code.replace(/import \* as (?=\w+ from "\.\/modifiers\/index\.js")/, 'import ');
    if (fileName !== 'views/modifiers/index.js') return null;
    return code.replace(/export \{(.*)\};/, (list, names: string) => {
      const entries = names.replace(/([\w$]+) as ([\w$]+)/g, '$2: $1');
      return `var modifiers = {${entries}};\nexport { modifiers as default };\n${list}`;
    });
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
    plugins: [plainModifiers],
    external: (id) => !id.startsWith('.') && !isAbsolute(id),
    // Each module stays a file, so React's 'use client' stays where it is.
    checks: { moduleLevelDirective: false },
    // A file per module lets a user's bundler drop whole families of views.
    output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
  },
};

export default defineConfig(({ mode }) => ({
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
          exclude: ['**/*.{isolated,browser,cairo,system}.test.ts'],
        },
      },
      // Fonts, once registered, belong to the whole process.
      { extends: true, test: { name: 'isolated', include: ['test/**/*.isolated.test.ts'], isolate: true } },
      { extends: true, test: { name: 'node-canvas', include: ['test/**/*.cairo.test.ts'], isolate: true } },
      { extends: true, test: { name: 'browser', include: ['test/**/*.browser.test.ts'] } },
      { extends: true, test: { name: 'system', include: ['test/**/*.system.test.ts'] } },
    ],
  },
}));
