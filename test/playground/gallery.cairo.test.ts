import { it } from 'vitest';
import { loadScene, momentsOf, picturesOf, SCENE_NAMES } from '../support/gallery.js';
import { expectAgreement } from './agreement.js';

it.each(SCENE_NAMES)('%s on node-canvas agrees with Skia', async (name) => {
  const scene = await loadScene(name);
  const pictures = await picturesOf(scene, momentsOf(scene), { backend: 'node-canvas' });
  await expectAgreement(name, pictures);
});
