import { expect, test } from 'vitest';
import { importCycles, importsIn, readImports, wrongWayImports } from './support/import-graph.js';

const imports = readImports(`${import.meta.dirname}/../src`);

test('imports point down the layers, and only hosts and tools use Node', () => {
  expect(imports.length).toBeGreaterThan(1000);
  expect(wrongWayImports(imports)).toEqual([]);
});

test('no modules import each other in a circle', () => {
  expect(importCycles(imports)).toEqual([]);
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
