import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { buildPackage, linkPackage } from '../cli/command.js';
import { useBrowser } from '../support/browser.js';
import { SMALLEST_PAGE } from '../support/bundle.js';
import { makeFolder, removeFolder, writeFiles } from '../support/folders.js';
import { SCENE_NAMES, SCENES_FOLDER } from '../support/gallery.js';

/** Bytes, gzipped: see docs/performance.md. */
const CEILING = 60_000;

const open = useBrowser();
let built: string;
let app: string;
let kinetree: (options?: object) => unknown;

beforeAll(async () => {
  [built, app] = [await buildPackage(), makeFolder()];
  mkdirSync(join(app, 'node_modules'));
  symlinkSync(built, join(app, 'node_modules/kinetree'), 'junction');
  linkPackage(app, 'lucide');
  cpSync(SCENES_FOLDER, join(app, 'scenes'), { recursive: true });
  kinetree = (await import(pathToFileURL(join(built, 'dist/vite/index.js')).href)).default;
});
afterAll(() => [built, app].forEach(removeFolder));

/** Builds an app whose entry is the first file, and gives the code of its entry. Any warning fails. */
async function buildApp(files: Record<string, string>, plugins: unknown[], isOneFile = true): Promise<string> {
  writeFiles(app, files);
  const warnings = [];
  const { output } = await build({
    configFile: false,
    root: app,
    logLevel: 'silent',
    plugins,
    build: {
      write: false,
      minify: !isOneFile,
      rolldownOptions: {
        input: join(app, Object.keys(files)[0]),
        output: isOneFile ? { codeSplitting: false } : {},
        onwarn: ({ message }) => warnings.push(message),
      },
    },
  });
  expect(warnings).toEqual([]);
  return output.find((file) => file.isEntry).code;
}

const blankPage = () => open({ exports: 'export {};' });

test('the smallest page stays under its ceiling, loses what its modifiers do not draw with, and runs', async () => {
  const code = await buildApp({ 'main.js': SMALLEST_PAGE }, [kinetree()], false);
  const bytes = gzipSync(code, { level: 9 }).length;
  console.log(`With the plug-in, the page costs ${bytes} bytes gzipped.`);
  expect(bytes).toBeLessThanOrEqual(CEILING);
  expect(code).not.toContain('shadowColor');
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
  const routines = ['drawShadow', 'drawProjected', 'drawOwnBlend', 'drawBlur'];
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
