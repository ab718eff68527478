import { expect, test } from 'vitest';
import { importCycles, importsIn, readImports, tangles, wrongWayImports } from './support/import-graph.js';

const imports = readImports(`${import.meta.dirname}/../src`);

test('imports point down the layers, and only hosts and tools use Node', () => {
  expect(imports.length).toBeGreaterThan(1000);
  expect(wrongWayImports(imports)).toEqual([]);
});

test('no modules import each other in a circle', () => {
  expect(importCycles(imports)).toEqual([]);
});

test('even types go round in a circle only where the classes are parts of one thing', () => {
  const apartFromViews = tangles(imports).filter((files) => !files.every((file) => file.startsWith('views/')));
  expect(apartFromViews).toEqual([
    ['layout/box.ts', 'layout/layout-node.ts', 'layout/pipeline.ts'],
    ['motion/animation-factory.ts', 'motion/animation.ts'],
    ['tree/departures.ts', 'tree/element.ts', 'tree/environment.ts', 'tree/node.ts', 'tree/runtime.ts'],
  ]);
});

test('views keeps at most five loose files', () => {
  const loose = new Set(imports.map(({ from }) => from).filter((file) => /^views\/[^/]+$/.test(file)));
  expect(loose.size).toBeGreaterThan(0);
  expect(loose.size).toBeLessThanOrEqual(5);
});

test('the check catches an upward import, a reach past the public API, Node in the core and a cycle', () => {
  const bad = [
    ...importsIn('tree/a.ts', "import type {\n  B,\n} from '../views/b.js';\nimport { c } from './c.js';"),
    ...importsIn('tree/c.ts', "export * from './a.js';\nconst fs = await import('node:fs');"),
    ...importsIn('effects/d.ts', "import { Box } from '../layout/box.js';"),
  ];
  expect(wrongWayImports(bad)).toEqual([
    'tree/a.ts → views/b.ts',
    'tree/c.ts → node:fs',
    'effects/d.ts → layout/box.ts',
  ]);
  expect(importCycles(bad)).toEqual(['tree/a.ts → tree/c.ts → tree/a.ts']);
});
