import { Image } from 'kinetree';
import { expect, test } from 'vitest';
import { showInNode } from '../support/hosts.js';
import { stageOf } from '../support/stages.js';
import { testFormats } from './formats.js';
import { sample } from './samples.js';
import { testPictures } from './suite.js';

testFormats('node-canvas', ['png', 'jpg', 'gif', 'svg']);
testPictures(showInNode('node-canvas'), []);

test('WebP, which node-canvas cannot decode, gives an error that says so', async () => {
  await expect(stageOf(Image(sample('webp')), { backend: 'node-canvas' })).rejects.toThrow(
    "quadrants.webp' could not be decoded as WebP (node-canvas has no decoder for it)",
  );
});
