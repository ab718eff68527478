import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type IncomingMessage, type RequestOptions, request } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { play } from '../../src/cli/play.js';
import { type PlayServer, servePlayground } from '../../src/cli/play-server.js';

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
  const [, event] = await get('/file-events');
  expect(JSON.parse(event.slice('data: '.length))).toEqual({
    name: 'scene',
    path: file,
    source: FILES['app/scene.ts'],
    imports: {
      'parts/index.ts': FILES['app/parts/index.ts'],
      'parts/a.ts': 'export const a = 1;',
      '../data.json': '1',
    },
  });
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
  [[file, '--host', 'x'], /Unknown option '--host'/],
])('bad arguments get an error that says what to do: case %#', async (args, message) => {
  await expect(play(args)).rejects.toThrow(message);
});
