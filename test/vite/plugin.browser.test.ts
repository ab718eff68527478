import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { linkPackage } from '../cli/command.js';
import { useApp } from '../support/app.js';
import { useBrowser } from '../support/browser.js';
import { SMALLEST_PAGE } from '../support/bundle.js';
import { SCENE_NAMES, SCENES_FOLDER } from '../support/gallery.js';

const open = useBrowser();
const app = useApp();
const kinetree = (options?: object) => app.kinetree(options);

beforeAll(() => {
  linkPackage(app.folder, 'lucide');
  cpSync(SCENES_FOLDER, join(app.folder, 'scenes'), { recursive: true });
});

/** Builds an app as one file. */
async function buildApp(files: Record<string, string>, plugins: unknown[]): Promise<string> {
  return (await app.build(files, plugins, { minify: false, rolldownOptions: { output: { codeSplitting: false } } }))[0]
    .code;
}

const blankPage = () => open({ exports: 'export {};' });

test('the smallest page runs', async () => {
  const [{ code }] = await app.build({ 'main.js': SMALLEST_PAGE }, [kinetree()]);
  const page = await blankPage();
  await page.addScriptTag({ type: 'module', content: code });
  await expect
    .poll(
      () =>
        page.evaluate(
          `document.querySelector('canvas').getContext('2d').getImageData(0, 0, 300, 150).data.some(Boolean)`,
        ),
      { timeout: 20_000 },
    )
    .toBe(true);
});

test("the painter's routines go with their modifiers, although other objects have members of the same names", async () => {
  const routines = ['quantise', 'drawProjected', 'drawOwnBlend', 'drawBlur'];
  const routinesIn = async (calls: string) => {
    const main = `import { mount, Text } from 'kinetree'; mount(document.querySelector('canvas'), Text('a')${calls});`;
    const code = await buildApp({ 'main.js': main }, [kinetree()]);
    return routines.filter((name) => code.includes(`function ${name}(`));
  };
  expect(await routinesIn('')).toEqual([]);
  expect(await routinesIn('.shadow().rotation3DEffect().blendMode()')).toEqual(routines);
});

const DYNAMIC = `import { Text } from 'kinetree';
  window.apply = (name, ...parts) => { try { return String(Text('a').padding()[name](...parts)); } catch (error) { return error.message; } };`;

async function applyIn(files: Record<string, string>, options?: object): Promise<string> {
  const page = await blankPage();
  await page.addScriptTag({ type: 'module', content: await buildApp(files, [kinetree(options)]) });
  await page.waitForFunction('window.apply');
  return page.evaluate(`apply('hueRotation', 'no angle')`);
}

test('a dropped modifier that is called after all says how to keep it', async () => {
  expect(await applyIn({ 'main.js': DYNAMIC })).toMatch(/^hueRotation: .*kinetree\({ keep: \['hueRotation'\] }\)/);
});

test.each([
  ['the list to keep', { 'main.js': DYNAMIC }, { keep: ['hueRotation'] }],
  ['a string', { 'main.js': `${DYNAMIC} window.names = ['hueRotation'];` }],
  [
    'a JSON file',
    {
      'main.js': `import names from './names.json'; window.names = names; ${DYNAMIC}`,
      'names.json': '["hueRotation"]',
    },
  ],
  [
    'a script in a page',
    { 'index.html': `<script type="module">${DYNAMIC} window.tint = (view) => view.hueRotation;</script>` },
  ],
  [
    'a package that a module loads on demand',
    {
      'main.js': `${DYNAMIC} window.later = () => import('./later.ts');`,
      'later.ts': "export * from 'tints';",
      'node_modules/tints/index.js': 'exports.tint = (view) => view?.hueRotation();',
    },
  ],
])('a modifier is kept when it is named only in %s', async (_where, files, options?) => {
  expect(await applyIn(files, options)).toContain("is 'no angle'");
});

/** Draws a view whose options come from outside the build, and gives how much ink it has, or the errors. */
async function inkOf(names: string, view: string, given: string, options?: object): Promise<number | string> {
  const main = `import { ${names}, mount, Text } from 'kinetree';
    window.draw = (given) => {
      const errors = [];
      const stage = mount(document.querySelector('canvas'), ${view}, { clock: 'manual', onError: (error) => errors.push(error.message) });
      const ink = stage.pixels().data.filter(Boolean).length;
      return errors.join() || ink;
    };`;
  const page = await blankPage();
  await page.addScriptTag({ type: 'module', content: await buildApp({ 'main.js': main }, [kinetree(options)]) });
  await page.waitForFunction('window.draw');
  return page.evaluate(`draw(${given})`);
}

test.each([
  ['animatable', 'view', `view(given, () => Text('a'))({ x: 1 })`, `{ animatable: ['x'] }`],
  [
    'animate',
    'Animation, useState, view, withAnimation',
    `view(() => { const size = useState(1); return Text('a').scaleEffect(size.value).onAppear(() => withAnimation(Animation(given), () => size.value++)); })()`,
    '{ animate: () => null }',
  ],
  ['redacted', 'EnvironmentValues', `Text('a').environment(EnvironmentValues[given], true)`, `'isRedacted'`],
])('code that only the word %s leads to goes without it, says so, and can be kept', async (word, ...app) => {
  expect(await inkOf(...app)).toContain(`kinetree({ keep: ['${word}'] })`);
  expect(await inkOf(...app, { keep: [word] })).toBeGreaterThan(0);
});

test('options are checked', () => {
  expect(() => kinetree({ keep: 'blur' })).toThrow("kinetree: keep is 'blur'");
});

const PLAYER = `import { mount } from 'kinetree';
  const play = async (scene) => {
    const stage = mount(document.body.appendChild(document.createElement('canvas')), scene, { clock: 'manual' });
    const digests = [];
    for (const part of [0.137, 0.324, 0.322, 0.217]) {
      await stage.advance(part * scene.duration);
      await stage.whenLoaded();
      digests.push(new Uint32Array(await crypto.subtle.digest('SHA-1', stage.pixels().data))[0]);
    }
    stage.dispose();
    return digests;
  };`;

test('every gallery scene, built alone, draws the same with it', { timeout: 400_000 }, async () => {
  const page = await blankPage();
  const entryOf = (names: string[]) => ({
    'main.js': `${PLAYER} window.drawn = {};
      ${names.map((name, at) => `import s${at} from './scenes/${name}.ts'; drawn['${name}'] = () => play(s${at});`).join('\n')}`,
  });
  const playAll = async (names: string[], plugins: unknown[]) => {
    await page.evaluate(
      `import(URL.createObjectURL(new Blob([${JSON.stringify(await buildApp(entryOf(names), plugins))}], { type: 'text/javascript' }))).then(() => {})`,
    );
    const digests = {};
    for (const name of names) digests[name] = await page.evaluate(`drawn['${name}']()`);
    return digests;
  };
  const whole = await playAll(SCENE_NAMES, []);
  expect(new Set(Object.values(whole).flat()).size).toBeGreaterThan(2 * SCENE_NAMES.length);
  for (const name of SCENE_NAMES) expect(await playAll([name], [kinetree()])).toEqual({ [name]: whole[name] });
});
