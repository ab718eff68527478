import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type IncomingMessage, type RequestOptions, request } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { play } from '../../src/cli/play.js';
import { type PlayServer, servePlayground } from '../../src/cli/play-server.js';
import { connect, serve } from './served.js';

const folder = mkdtempSync(join(tmpdir(), 'kinetree-play-'));
const file = join(folder, 'app/scene.ts');
const FILES = {
  'site/index.html': '<html><head></head></html>',
  'site/frame.js': 'frame',
  'app/scene.ts': `import { a } from './parts';\nimport data from "../data.json";\n// import './unused.js';\nimport './notes.txt';`,
  'app/parts/index.ts': "export * from './a.js'; export const url = 'https://x'; import '../scene.js';",
  'app/parts/a.ts': 'export const a = 1;',
  'app/unused.ts': 'private',
  'app/notes.txt': 'private',
  'data.json': '1',
};
let server: PlayServer;

beforeAll(async () => {
  for (const [path, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  server = await servePlayground({ file, site: join(folder, 'site'), port: 0 });
});
afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

/** The status and the first piece of the body. */
async function get(path: string, options: RequestOptions = {}): Promise<[number, string]> {
  const response = await new Promise<IncomingMessage>((done, fail) =>
    request(server.url, { path, ...options }, done)
      .on('error', fail)
      .end(),
  );
  const { value } = await response[Symbol.asyncIterator]().next();
  response.destroy();
  return [response.statusCode, String(value)];
}

test('it listens on loopback, and serves the site with a pointer to the file', async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await get('/')).toEqual([200, '<html><head><meta name="kinetree-file" content="file-events"></head></html>']);
  expect(await get('/frame.js?1')).toEqual([200, 'frame']);
});

test('it sends the file with the modules that it imports, and no others', async () => {
  const { scene } = await connect(server.url);
  expect(scene).toMatchObject({ name: 'scene', path: file, source: FILES['app/scene.ts'] });
  expect(scene.imports).toEqual({
    'parts/index.ts': FILES['app/parts/index.ts'],
    'parts/a.ts': 'export const a = 1;',
    '../data.json': '1',
  });
  expect(JSON.stringify(scene)).not.toContain('private');
});

test('it serves the pictures, fonts, data and packages that the scene reaches, and nothing beside them', async () => {
  const { url, scene } = await serve({
    'scene.ts': `import { readFileSync } from 'node:fs'; import { a } from 'paint'; import { b } from '@/b';
      Image(new URL('./art/my%20photo.png', import.meta.url)); Image(\`./film/frame-\${n}.jpg\`);
      registerFont('F', import.meta.resolve('type/face.ttf')); readFileSync(new URL('./rows.csv', import.meta.url));
      // Image('./unused.png')`,
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
    'lib/b.ts': 'export const b = 1;',
    'node_modules/paint/package.json': '{ "main": "main.js" }',
    'node_modules/paint/main.js': "exports.a = require('./inner');",
    'node_modules/paint/inner.js': 'module.exports = 1;',
    'node_modules/type/face.ttf': 'font',
    'art/my photo.png': 'photo',
    'film/frame-12.jpg': 'frame',
    'rows.csv': 'rows',
    ...Object.fromEntries(
      ['unused.png', 'art/other.png', 'film/cover.jpg', '.env', 'lib/c.ts', 'node_modules/paint/test.js'].map(
        (name) => [name, 'private'],
      ),
    ),
  });
  expect(Object.keys(scene.imports)).toEqual(['lib/b.ts']);
  expect(Object.keys(scene.packages)).toEqual(['node_modules/paint/main.js', 'node_modules/paint/inner.js']);
  const assets = Object.entries(scene.assets).map(async ([path, address]) => [
    path,
    await (await fetch(url + address)).text(),
  ]);
  expect(Object.fromEntries(await Promise.all(assets))).toEqual({
    'art/my photo.png': 'photo',
    'film/frame-12.jpg': 'frame',
    'rows.csv': 'rows',
    'node_modules/type/face.ttf': 'font',
  });
  expect((await fetch(`${url}art/my%20photo.png`)).status).toBe(404);
});

test("a computed import reaches the modules that the scene's strings can name", async () => {
  const { scene } = await serve({
    'scene.ts': `const [theme, path] = ['dark', './far/away.js']; await import(\`./themes/\${theme}.js\`); await import(path);`,
    ...{
      'themes/dark.ts': '',
      'themes/light.ts': '',
      'far/away.ts': '',
      'dark.ts': '',
      'index.ts': '',
      'themes/index.ts': '',
    },
  });
  expect(Object.keys(scene.imports)).toEqual(['themes/dark.ts', 'far/away.ts']);
});

test('no address names a file on the disk', async () => {
  for (const path of ['/unused.ts', '/../app/unused.ts', '/%2e%2e/data.json', `/${file}`, '/%'])
    expect(await get(path)).toEqual([404, 'Not found.']);
});

test('it refuses another host name, another origin and other methods', async () => {
  const { port } = new URL(server.url);
  const status = async (options: RequestOptions) => (await get('/file-events', options))[0];
  expect(await status({ headers: { host: `localhost:${port}` } })).toBe(200);
  expect(await status({ headers: { host: `other.test:${port}` } })).toBe(403);
  expect(await status({ headers: { origin: 'null' } })).toBe(403);
  expect(await status({ method: 'POST' })).toBe(405);
});

test.each([
  [[], /0 files are given\. Pass one/],
  [['nowhere.ts'], /there is no file 'nowhere.ts'/],
  [[join(folder, 'data.json')], /is not a module/],
  [[file, '--port', '70000'], /--port is '70000'\. Pass a whole number/],
  [[file, '--width', 'wide'], /--width is 'wide'/],
  [[file, '--host', 'x'], /Unknown option '--host'/],
])('bad arguments get an error that says what to do: case %#', async (args, message) => {
  await expect(play(args)).rejects.toThrow(message);
});
