import { existsSync, lstatSync, readFileSync, renameSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serve } from './served.js';

const SCENE = "import './part.js'; import 'paint'; Image('./photo.svg');";
const FILES = {
  'scene.ts': SCENE,
  'part.ts': 'old',
  'other.ts': 'old',
  'photo.svg': 'old',
  'node_modules/paint/index.js': 'old',
};
const change = (path: string) => ({ path, before: 'old', after: 'new' });

async function start(files: Record<string, string | Uint8Array> = FILES) {
  const served = await serve(files);
  const { folder, url, key } = served;
  /** Asks as the page does, but for the headers given; a null one is left out. */
  const save = async (changes: unknown, headers: Record<string, string | null> = {}) => {
    const all = { origin: new URL(url).origin, 'sec-fetch-site': 'same-origin', 'kinetree-key': key, ...headers };
    const sent = Object.entries(all).filter(([, value]) => value !== null);
    const response = await fetch(`${url}save`, { method: 'POST', headers: sent, body: JSON.stringify(changes) });
    return `${response.status} ${await response.text()}`.trim();
  };
  return { ...served, save, read: (path: string) => readFileSync(join(folder, path), 'utf8') };
}

test("only the playground's own page may ask for a write", async () => {
  const { save, read } = await start();
  const strangers = {
    "a scene's frame": { origin: 'null' },
    'another site': { origin: 'https://other.test' },
    'another server on this machine': { origin: 'http://127.0.0.1:1' },
    'a request that the browser calls foreign': { 'sec-fetch-site': 'cross-site' },
    'a request from nowhere': { origin: null },
    'a page without the key': { 'kinetree-key': null },
    "a page with another run's key": { 'kinetree-key': (await start()).key },
  };
  for (const [who, headers] of Object.entries(strangers))
    expect(await save([change('part.ts')], headers), who).toMatch(/^403/);
  expect(read('part.ts')).toBe('old');
  expect(await save([change('part.ts')])).toBe('204');
  expect(read('part.ts')).toBe('new');
});

test("only the scene's own source files may be written, and a refused file stops the others", async () => {
  const { save, read, folder } = await start();
  const others = ['other.ts', 'photo.svg', 'node_modules/paint/index.js'];
  for (const path of [...others, 'new.ts', 'x/../other.ts', join(folder, 'other.ts'), '__proto__'])
    expect(await save([change('part.ts'), change(path)]), path).toMatch(
      /^403 .* not one of the scene's own source files/,
    );
  expect(['part.ts', ...others].map(read)).toEqual(['old', 'old', 'old', 'old']);
  expect(existsSync(join(folder, 'new.ts'))).toBe(false);
});

test('a file that has changed on disk, or gone, is not written, and nor are the others', async () => {
  const { save, read, folder } = await start();
  const changes = [{ path: 'scene.ts', before: SCENE, after: `${SCENE} ` }, change('part.ts')];
  writeFileSync(join(folder, 'part.ts'), 'odd');
  expect(await save(changes)).toMatch(/^409 part.ts has changed on disk/);
  expect([read('scene.ts'), read('part.ts')]).toEqual([SCENE, 'odd']);
  rmSync(join(folder, 'scene.ts'));
  expect(await save(changes.slice(0, 1))).toMatch(/^409 .* moved or deleted/);
  expect(existsSync(join(folder, 'scene.ts'))).toBe(false);
});

test.each([[{}], [[{ path: 'part.ts' }]], [[change('part.ts'), change('part.ts')]]])('%j is refused', async (body) => {
  const { save, read } = await start();
  expect([await save(body), read('part.ts')]).toEqual([expect.stringMatching(/^400/), 'old']);
});

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16 LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
])('a file in %s stays so, with its line ends', async (_, encode) => {
  const [before, after] = ['// é 🌱\r\nlet a = 100;\n', '// é 🌱\r\nlet a = 2;\n'];
  const { save, scene, folder } = await start({ 'scene.ts': encode(before) });
  expect(scene.source).toBe(before);
  expect(await save([{ path: 'scene.ts', before, after }])).toBe('204');
  expect(readFileSync(join(folder, 'scene.ts'))).toEqual(encode(after));
});

test('a file in another encoding is refused, since its accents would be lost', async () => {
  const bytes = Buffer.from('// é', 'latin1');
  const { save, scene, folder } = await start({ 'scene.ts': bytes });
  expect(await save([{ path: 'scene.ts', before: scene.source, after: '' }])).toMatch(/^409 .* not UTF-8 or UTF-16/);
  expect(readFileSync(join(folder, 'scene.ts'))).toEqual(bytes);
});

test('a link stays a link, and its file the same file', async () => {
  const { save, read, folder } = await start();
  const [link, file] = [join(folder, 'part.ts'), join(folder, 'real.ts')];
  renameSync(link, file);
  symlinkSync(file, link);
  const { ino } = statSync(file);
  expect(await save([change('part.ts')])).toBe('204');
  expect([lstatSync(link).isSymbolicLink(), statSync(file).ino, read('real.ts')]).toEqual([true, ino, 'new']);
});

test('a save that drops an import can be undone whole', async () => {
  const { save, read } = await start();
  const changes = [{ path: 'scene.ts', before: SCENE, after: '' }, change('part.ts')];
  expect(await save(changes)).toBe('204');
  expect(await save(changes.map(({ path, before, after }) => ({ path, before: after, after: before })))).toBe('204');
  expect([read('scene.ts'), read('part.ts')]).toEqual([SCENE, 'old']);
});
