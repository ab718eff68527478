import 'kinetree/testing';
import { expect, test } from 'vitest';
import { loadScene, SCENE_NAMES } from '../../support/gallery.js';
import { ownFolder } from './folder.js';

/** The longer side of a thumbnail, in pixels. */
const SIDE = 200;

/** When a scene is at its most telling, in seconds, if not a third of the way through. */
const MOMENTS = {
  'card-flip': 0.3,
  'color-splash': 0.4,
  curves: 0.4,
  'glyph-title': 0.5,
  'letter-snake': 0.55,
  'swipe-card': 0.55,
};

ownFolder(
  'gallery',
  SCENE_NAMES.map((name) => `${name}.png`),
);

test.each(SCENE_NAMES)('the thumbnail of %s is up to date', async (name) => {
  const scene = await loadScene(name);
  const time = MOMENTS[name] ?? scene.duration / 3;
  await expect(scene).toMatchGolden({ name, time, scale: SIDE / Math.max(scene.width, scene.height) });
});
