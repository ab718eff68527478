import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../support/bundle.js';
import { loadScene, momentsOf, picturesOf, SCENE_NAMES, SCENES_FOLDER, seek } from '../support/gallery.js';
import { difference, stageOf } from '../support/stages.js';

const GALLERY = {
  loaders: 'fill-clear scrim-loader shimmer skeletons mask-reveal launch-screen',
  colour: 'color-splash flow-text glyph-title animated-gradients mesh-gradient',
  drawing: 'particles morph',
  properties:
    'properties curves animation-stack zoom-detail counter-ring wedges alignment phases keyframes custom-animation',
  transitions:
    'transitions custom-transitions banner hero filter-chips collapsing-header scroll-transitions onboarding glass',
  layout: 'switching-layout',
  scrolling: 'carousel endless-feed',
  gestures: 'swipe-card letter-snake button-feedback card-flip',
};

describe('the gallery', () => {
  it('has exactly these scenes', () => {
    expect(SCENE_NAMES).toEqual(Object.values(GALLERY).join(' ').split(' ').sort());
  });

  it('imports only the public API, the icons and its own support files', () => {
    const files = readdirSync(SCENES_FOLDER, { recursive: true, encoding: 'utf8' }).filter((file) =>
      file.endsWith('.ts'),
    );
    const imported = files.flatMap((file) =>
      [...readFileSync(join(SCENES_FOLDER, file), 'utf8').matchAll(/^(?:import|export|\})[^'\n]* from '(.+)';$/gm)].map(
        ([, path]) => path,
      ),
    );
    expect(imported).toContain('kinetree/effects');
    expect(imported.filter((path) => !/^(kinetree(\/effects)?|lucide|\.\/(support\/)?[\w-]+\.js)$/.test(path))).toEqual(
      [],
    );
  });

  it("links each scene's source and golden sheet from its page", () => {
    const page = readFileSync(join(ROOT, 'docs/gallery.md'), 'utf8');
    const paths = SCENE_NAMES.flatMap((name) => [
      `playground/scenes/${name}.ts`,
      `fixtures/goldens/playground/scenes/${name}/${name}.png`,
    ]);
    expect(paths.filter((path) => !page.includes(`(../${path})`) || !existsSync(join(ROOT, path)))).toEqual([]);
  });
});

describe.each(SCENE_NAMES)('%s', (name) => {
  it('moves within its first half second', async () => {
    const [first, ...later] = await picturesOf(await loadScene(name), [0, 0.3, 0.5], { scale: 0.5 });
    expect(Math.max(...later.map((picture) => difference(first, picture, 4).over))).toBeGreaterThan(0);
  });

  it('looks different in the dark', async () => {
    const scene = await loadScene(name);
    const [light] = await picturesOf(scene, [0.3], { scale: 0.25 });
    const [dark] = await picturesOf(scene, [0.3], { scale: 0.25, colorScheme: 'dark' });
    expect(difference(light, dark, 8).over / (light.width * light.height)).toBeGreaterThan(0.25);
  });

  it('shows the same picture after one step as after many', async () => {
    const scene = await loadScene(name);
    const stepped = await stageOf(scene, { scale: 0.5 });
    for (const moment of momentsOf(scene)) {
      while (stepped.time + 1 / 24 < moment) await stepped.advance(1 / 24);
      await seek(stepped, moment);
      const [jumped] = await picturesOf(scene, [moment], { scale: 0.5 });
      expect(difference(stepped.pixels(), jumped).largest, `at ${moment} s`).toBe(0);
    }
  });
});
