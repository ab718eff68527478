import { describe, it } from 'vitest';
import { ENGINES, useEngine } from '../support/engines/index.js';
import { loadScene, momentsOf, SCENE_NAMES } from '../support/gallery.js';
import { loadInter } from '../support/inter.js';
import { pixelsFrom } from '../support/page-pixels.js';
import { ACROSS_BACKENDS, expectAgreement, expectAlike } from './agreement.js';

const exports = `export { mount, registerFont } from 'kinetree';
${SCENE_NAMES.map((name) => `export { default as '${name}' } from './playground/scenes/${name}.ts';`).join('\n')}`;

/** The faces beside Inter that scenes use, from the files that Node draws with. */
const DESIGNS = [
  ['rounded', 700, 'nunito/700Bold/Nunito_700Bold'],
  ['monospaced', 500, 'jetbrains-mono/500Medium/JetBrainsMono_500Medium'],
];

const LIVE_PIXELS = `canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height)`;

/** Scenes share a page in eights, since opening one and loading its fonts costs more than a scene does. */
const BATCHES = SCENE_NAMES.flatMap((_, index) => (index % 8 ? [] : [SCENE_NAMES.slice(index, index + 8)]));

const USUAL_LIMITS = { skia: ACROSS_BACKENDS, live: { mean: 0.5, patch: 12 } };
/** WebKit's text is heavier, and its edges differ more between a canvas in the page and one outside it. */
const WEBKIT_LIMITS = { skia: { mean: 5, patch: 90 }, live: { mean: 1, patch: 24 } };

describe.each(ENGINES)('%s', (engine) => {
  const open = useEngine(engine);
  const { skia, live } = engine === 'WebKit' ? WEBKIT_LIMITS : USUAL_LIMITS;

  it.for(BATCHES)('from %s on, it agrees with Skia and its live canvas with its capture', async (names) => {
    const page = await open('<canvas id="canvas"></canvas>', exports);
    await loadInter(page, { weights: [400, 500, 600, 700, 800] });
    for (const [design, weight, file] of DESIGNS) {
      const url = `/node_modules/@expo-google-fonts/${file}.ttf`;
      await page.evaluate(`K.registerFont('Gallery ${design}', '${url}', { weight: ${weight}, system: '${design}' })`);
    }
    for (const name of names) {
      await page.evaluate(`window.stage?.dispose();
      window.stage = K.mount(canvas, K['${name}'], { clock: 'manual', scale: 1 });
      stage.whenLoaded()`);
      const pictures = [];
      for (const time of momentsOf(await loadScene(name))) {
        // The last few frames repaint only what changed, so stale pixels would show.
        await page.evaluate(`(async () => {
        for (const early of [0.15, 0.1, 0.05, 0]) await stage.advance(${time} - early - stage.time);
      })()`);
        const capture = await pixelsFrom(page, 'stage.pixels()');
        expectAlike(`${name} at ${time.toFixed(2)} s, live`, await pixelsFrom(page, LIVE_PIXELS), capture, live);
        pictures.push(capture);
      }
      await expectAgreement(name, pictures, skia);
    }
  });
});
