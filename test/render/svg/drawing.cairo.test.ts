import { expect, test } from 'vitest';
import { loadScene, momentsOf } from '../../support/gallery.js';
import { expectAgreement } from './agreement.js';
import { BITMAP_CASES, SIZE, VECTOR_CASES } from './cases.js';
import { useSVGReader } from './reader.js';

const read = useSVGReader();
const backend = 'node-canvas';

test.each(['right-to-left and Chinese text', 'spaced, slanted and underlined text'])(
  'node-canvas outlines %s',
  async (name) => {
    expect(await expectAgreement(read, VECTOR_CASES[name], { ...SIZE, backend })).not.toContain('<image');
  },
);

test.each(Object.keys(BITMAP_CASES))('node-canvas embeds %s', async (name) => {
  expect(await expectAgreement(read, BITMAP_CASES[name], { ...SIZE, backend })).toContain('<image');
});

test('a whole scene agrees with the PNG that node-canvas draws', async () => {
  const scene = await loadScene('alignment');
  await expectAgreement(read, scene, { time: momentsOf(scene)[1], backend });
});
