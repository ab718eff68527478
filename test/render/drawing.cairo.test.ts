import { test } from 'vitest';
import { CASE_NAMES, checkCase, drawInNode } from './drawing-suite.js';

const SHAPES = { levels: 48, pixels: 40, mean: 1.5 };
const TEXT = { levels: 48, pixels: 150, mean: 3.5 };

test.each(CASE_NAMES)('node-canvas draws %s as Skia does, and not without the feature', (name) =>
  checkCase(name, (isOn) => drawInNode(name, isOn, 'node-canvas'), name.endsWith('-text') ? TEXT : SHAPES),
);
