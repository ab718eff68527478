import { relative, resolve } from 'node:path';
import { configureGoldens } from '../../src/testing/settings.js';

const root = resolve(import.meta.dirname, '../..');

// The setting comes from its own module, so that a test of plain maths does not load the whole engine.
configureGoldens({
  folder: (testPath) =>
    resolve(root, 'fixtures/goldens', relative(resolve(root, 'test'), testPath).replace(/\.test\.ts$/, '')),
});
