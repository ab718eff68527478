import 'kinetree/testing';
import { expect, test } from 'vitest';
import { CASE_NAMES, checkCase, drawInNode } from './drawing-suite.js';

test.each(CASE_NAMES)('Skia draws %s as its golden shows, and not without the feature', async (name) => {
  await expect(await drawInNode(name, true, 'skia')).toMatchGolden({ name });
  await checkCase(name, (isOn) => drawInNode(name, isOn, 'skia'), { levels: 2, pixels: 0, mean: 0.1 });
});
