import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/animation-stack.js';
import { expectColor } from '../../support/figures.js';
import { seek } from '../../support/gallery.js';
import { stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'animation-stack',
    times: [0, 0.22, 0.35, 0.65, 1.6, 1.82, 2, 3.4],
    columns: 4,
    scale: 0.5,
  });
});

it('changes the colour at once, while the clip shape springs', async () => {
  const stage = await stageOf(scene);
  const { x, y } = stage.frameOf('button');
  const [foot, corner] = [
    { x: x + 100, y: y + 199 },
    { x: x + 10, y: y + 189 },
  ];
  expectColor(stage, foot, [0x56, 0x52, 0xe8]);
  await seek(stage, 0.201);
  expectColor(stage, foot, [0xfb, 0x64, 0x49]);
  expectColor(stage, corner, [0xfb, 0x64, 0x49], 6);
  await seek(stage, 1.7);
  expectColor(stage, corner, [0xf2, 0xf3, 0xf8]);
});
