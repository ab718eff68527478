import { cpSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createServer } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { manifest } from '../cli/command.js';
import { blocksOf, PAGES } from '../docs/pages.js';
import { useBrowser } from '../support/browser.js';
import { makeFolder, readPNG, removeFolder, writeFiles } from '../support/folders.js';
import { pixelAt } from '../support/stages.js';
import { packInto, runCompiler } from './published.js';
import { run, succeed } from './shell.js';

vi.setConfig({ testTimeout: 400_000, hookTimeout: 400_000 });

/** The manual's blocks that name their file in their first line. */
const RECIPES = Object.fromEntries(
  PAGES.filter(({ path }) => /frameworks|testing/.test(path))
    .flatMap(({ path }) => blocksOf(path))
    .map(({ file, code }) => [file, code])
    .filter(([name]) => name),
);

/** What users have beside the library. Only this test needs them, so they are no development dependencies. */
const TOOLS = [
  ...['react', 'react-dom', '@types/react', 'vite'].map((name) => `${name}@${manifest.devDependencies[name]}`),
  ...'esbuild@0.28 webpack@5 @arethetypeswrong/cli@0.18 vitest@5 @types/node@22 happy-dom@21'.split(' '),
  ...'jest@30 jest-environment-jsdom@30 @types/jest@30 vue@3 @vitejs/plugin-vue@6 svelte@5'.split(' '),
  '@vitejs/plugin-react@6',
];

const open = useBrowser();
let scratch: string;
let project: string;
let tarball: string;

beforeAll(async () => {
  scratch = makeFolder();
  project = join(scratch, 'project');
  tarball = await packInto(scratch);
  writeFiles(project, { ...RECIPES, 'package.json': '{ "type": "module" }' });
  await succeed(project, 'npm install', tarball, ...TOOLS);
});
afterAll(() => removeFolder(scratch));

describe('a bundled server', () => {
  const SERVER = `import { writeFileSync } from 'node:fs';
    import { Text } from 'kinetree';
    import { renderToFile } from 'kinetree/node';
    import { GET } from './card.js';
    const out = process.argv[2];
    GET(new Request('http://localhost/card?title=Fish%20%26%20chips')).then(async (response) => {
      writeFileSync(out + '.png', Buffer.from(await response.arrayBuffer()));
      await renderToFile(Text('a'), out + '.gif', { width: 9, height: 9, duration: 0.1 });
      for (const end of ['.svg', '.jpg', '.webp']) await renderToFile(Text('a'), out + end, { width: 9, height: 9 });
      await renderToFile(out + '/../dot.js', out + '-dot.png', { width: 1, height: 1 });
    });`;
  const WEBPACK = `require('webpack')({ mode: 'production', target: 'node', entry: './server.js', output: { filename: 'webpack.cjs' } },
    (error, stats) => console.log(error ?? stats.toString({ all: false, errors: true, warnings: true })))`;

  beforeAll(async () => {
    writeFiles(project, {
      'server.js': SERVER,
      'dot.js': "import { Color } from 'kinetree'; export default Color('red');",
    });
    await succeed(project, 'node server.js', join(project, 'plain'));
  });

  test('draws the card of the recipe', () => {
    const card = readPNG(project, 'plain.png');
    expect([card.width, card.height, pixelAt(card, 0, 0)]).toEqual([1200, 630, [88, 86, 214, 255]]);
    expect(new Uint32Array(card.data.buffer).filter((pixel) => pixel === 0xffffffff).length).toBeGreaterThan(3000);
  });

  const ESBUILD = 'npx --no -- esbuild server.js --bundle --platform=node --log-level=warning';
  test.each([
    ['esbuild.cjs', `${ESBUILD} --format=cjs --outfile=dist/esbuild.cjs`, []],
    ['esbuild.mjs', `${ESBUILD} --format=esm --outfile=dist/esbuild.mjs`, []],
    ['webpack.cjs', 'node --input-type=commonjs -e', [WEBPACK]],
  ])('draws the same from %s, built with no warning and started from anywhere', async (name, line, extra) => {
    expect((await succeed(project, line, ...extra)).trim()).toBe('');
    await succeed(scratch, `node project/dist/${name}`, join(project, name));
    for (const end of ['.png', '.gif', '.svg', '.jpg', '.webp', '-dot.png'])
      expect(readFileSync(join(project, name + end)).equals(readFileSync(join(project, `plain${end}`)))).toBe(true);
  });

  test("without node_modules, names the manual's setting for Next", async () => {
    cpSync(join(project, 'dist/esbuild.mjs'), join(scratch, 'alone/server.mjs'));
    const setting = /outputFileTracingIncludes.*}/.exec(RECIPES['next.config.mjs'])[0];
    expect((await run(join(scratch, 'alone'), 'node server.mjs out')).output).toContain(setting);
  });
});

test('the command writes each format of the manual', async () => {
  const [scene, commands] = blocksOf('docs/headless.md').map(({ code }) => code);
  writeFiles(project, { 'scene.ts': scene });
  for (const line of commands.trim().split('\n')) await succeed(project, line.replace('npx', 'npx --no'));
  await succeed(project, 'npx --no kinetree render scene.ts --quality 50 -o 50%%done.jpg');
  const starts = { 'out.webp': 'RIFF', 'out.svg': '<svg', 'out.gif': 'GIF8', '50%done.jpg': '\xff\xd8\xff\xe0' };
  for (const [name, start] of Object.entries(starts))
    expect(readFileSync(join(project, name), 'latin1').slice(0, 4)).toBe(start);
});

test('a web-only install is at most 15 MB, and then Node says what to install', async () => {
  const folder = join(scratch, 'web');
  const program = "import { GET } from './card.js'; await GET(new Request('http://localhost'));";
  writeFiles(folder, { 'package.json': '{ "type": "module" }', 'card.js': RECIPES['card.js'], 'main.js': program });
  await succeed(folder, 'npm install --omit=optional', tarball);
  const files = readdirSync(join(folder, 'node_modules'), { recursive: true, encoding: 'utf8' });
  const bytes = files.reduce((sum, file) => sum + 512 * statSync(join(folder, 'node_modules', file)).blocks, 0);
  console.log(`A web-only install takes ${bytes} bytes on disk.`);
  expect(bytes).toBeLessThanOrEqual(15e6);
  expect((await run(folder, 'node main.js')).output).toContain('npm install @napi-rs/canvas');
  cpSync(join(project, 'node_modules/@napi-rs'), join(folder, 'node_modules/@napi-rs'), { recursive: true });
  expect((await run(folder, 'node main.js')).output).toContain('npm install @expo-google-fonts/inter');
});

describe('the types', () => {
  const check = (file: string, ...flags: string[]) =>
    runCompiler(project, ...'--noEmit --strict --module nodenext --jsx react-jsx'.split(' '), ...flags, file);
  const USE = `import 'kinetree/testing'; import { Text } from 'kinetree';
    export const right: Promise<void> = expect(Text('a')).toMatchGolden({ time: 1 });
    // @ts-expect-error A time is a number.
    expect(Text('a')).toMatchGolden({ time: 'late' });`;

  test.each([
    ['Vitest 5', "import { expect } from 'vitest';", 'node'],
    ['@jest/globals', "import { expect } from '@jest/globals';", 'node'],
    ['@types/jest', '', 'jest'],
  ])('give the matchers to %s', async (_runner, imports, types) => {
    writeFiles(project, { 'use.ts': imports + USE });
    // The runners' own declarations are not this project's concern.
    const { output } = await check('use.ts', '--types', types);
    expect(output.split('\n').filter((line) => /^(use\.ts|node_modules\/kinetree|error)|TS2428/.test(line))).toEqual(
      [],
    );
  });

  test('fit Response, Blob, the wrappers and the settings of Vite', async () => {
    writeFiles(project, {
      'fits.ts': `import './likes.js'; import 'kinetree/element';
        import { type Stage, Text } from 'kinetree';
        import { renderSheet, renderToPNG } from 'kinetree/node';
        import kinetree from 'kinetree/vite';
        import { defineConfig } from 'vite';
        export const get = async () => new Response(await renderToPNG(Text('a')));
        export const save = async (stage: Stage) => new Blob([await stage.toPNG(), await renderSheet(Text('a'))]);
        export const seek: Promise<void> = document.createElement('kinetree-stage').seek(1);
        export default defineConfig({ plugins: [kinetree()] });`,
    });
    expect(await check('fits.ts', '--skipLibCheck')).toEqual({ code: 0, output: '' });
  });

  test('are right in every way of resolving them, but for being ES modules', async () => {
    await succeed(project, 'npx --no -- attw --no-definitely-typed --ignore-rules cjs-resolves-to-esm --', tarball);
  });
});

test('Vitest 5 writes a golden, and then fails on a change', async () => {
  const specOf = (title: string) => `import { expect, test } from 'vitest';
    ${RECIPES['title.test.js'].replace('Hello', title)}`;
  writeFiles(project, { 'five/five.spec.js': specOf('Hello') });
  expect(await succeed(project, 'npx --no vitest run five.spec')).toContain('1 written');
  writeFiles(project, { 'five/five.spec.js': specOf('Hullo') });
  // Vitest 5's default reporter cannot print a failure on Node 20.
  expect(await run(project, 'npx --no vitest run five.spec --reporter=tap')).toMatchObject({
    code: 1,
    output: expect.stringContaining('differs in'),
  });
});

describe('Jest', () => {
  const jest = (...args: string[]) =>
    run(project, 'node --experimental-vm-modules node_modules/jest/bin/jest.js -i', args);

  test('keeps goldens as it does its snapshots', async () => {
    expect(await jest('title', '--ci')).toMatchObject({ code: 1, output: expect.stringContaining('is missing') });
    expect(await jest('title')).toMatchObject({ code: 0, output: expect.stringContaining('1 written') });
    expect(readdirSync(join(project, '__goldens__/title.test.js'))).toEqual([
      expect.stringMatching(/^the-title-fits_/),
    ]);
    writeFiles(project, { 'title.test.js': RECIPES['title.test.js'].replace('Hello', 'Hullo') });
    expect(await jest('title')).toMatchObject({ code: 1, output: expect.stringContaining('run Jest with -u') });
    expect(await jest('title', '-u')).toMatchObject({ code: 0, output: expect.stringContaining('1 updated') });
  });
});

describe('without a canvas', () => {
  const RENDER = `await import('kinetree/element');
    const { createElement } = await import('react');
    const { flushSync } = await import('react-dom');
    const { createRoot } = await import('react-dom/client');
    const { Text } = await import('kinetree');
    const { Likes } = await import('./likes.js');
    const root = document.body.appendChild(document.createElement('div'));
    flushSync(() => createRoot(root).render(createElement(Likes)));
    const element = Object.assign(document.body.appendChild(document.createElement('kinetree-stage')), { view: Text('a') });
    element.pause();
    await element.seek(1);
    console.log(root.innerHTML, element.stage);
    process.exit();`;
  const HTML = '<figure><canvas width="200" height="80"></canvas><figcaption>0 so far</figcaption></figure>';

  beforeAll(() => succeed(project, 'npx --no -- esbuild likes.tsx --jsx=automatic --outfile=likes.js'));
  afterAll(() => rmSync(join(project, 'likes.js')));

  test.each([
    ['jsdom', "const { window } = new (await import('jsdom')).JSDOM();"],
    ['happy-dom', "const window = new (await import('happy-dom')).Window();"],
  ])('the wrappers render their elements in %s, in silence', async (_name, start) => {
    const globals =
      'window document navigator HTMLElement customElements CSSStyleSheet ResizeObserver IntersectionObserver matchMedia';
    writeFiles(project, {
      'dom.js': `${start} for (const name of '${globals}'.split(' ')) globalThis[name] ??= window[name]; ${RENDER}`,
    });
    expect(await succeed(project, 'node dom.js')).toBe(`${HTML} null\n`);
  });

  test('a server renders the component, and can import the element', async () => {
    writeFiles(project, {
      'ssr.js': `import 'kinetree/element'; import { createElement } from 'react';
        import { renderToStaticMarkup } from 'react-dom/server'; import { Likes } from './likes.js';
        console.log(renderToStaticMarkup(createElement(Likes)));`,
    });
    expect(await succeed(project, 'node ssr.js')).toBe(`${HTML}\n`);
  });
});

describe('in a page', () => {
  const pageOf = (html: string, script: string) =>
    `<div id="root">${html}</div><script type="module">${script}</script>`;

  beforeAll(async () => {
    writeFiles(project, {
      'react.html': pageOf(
        '<figure><canvas width="200" height="80"></canvas><figcaption>0<!-- --> so far</figcaption></figure>',
        `import { createElement, StrictMode } from 'react'; import { hydrateRoot } from 'react-dom/client';
        import { Likes } from './likes.tsx';
        hydrateRoot(document.querySelector('#root'), createElement(StrictMode, null, createElement(Likes)));`,
      ),
      'vue.html': pageOf(
        '',
        "import { createApp } from 'vue'; import App from './Likes.vue'; createApp(App).mount('#root');",
      ),
      'svelte.html': pageOf(
        '',
        "import { mount } from 'svelte'; import App from './Likes.svelte'; mount(App, { target: document.body });",
      ),
      'build.js': `import vue from '@vitejs/plugin-vue'; import { compile } from 'svelte/compiler'; import { build } from 'vite';
        await build({
          base: './',
          logLevel: 'warn',
          // React's development build is the one whose strict mode mounts twice.
          define: { 'process.env.NODE_ENV': '"development"' },
          plugins: [
            vue({ template: { compilerOptions: { isCustomElement: (tag) => tag === 'kinetree-stage' } } }),
            { name: 'svelte', transform: (code, id) => (id.endsWith('.svelte') ? compile(code, {}).js.code : null) },
          ],
          build: { outDir: 'site', minify: false, rolldownOptions: { input: ['react.html', 'vue.html', 'svelte.html'] } },
        });`,
    });
    await succeed(project, 'node build.js');
    for (const name of ['element.min.js', 'kinetree.min.js'])
      cpSync(join(project, 'node_modules/kinetree/dist', name), join(project, name));
  });

  async function visit(path: string) {
    const page = await open({ exports: 'export {};' });
    const headers = (file: string) =>
      file.endsWith('player.html') ? { 'content-security-policy': "default-src 'self'" } : {};
    await page.route('http://localhost/**', (route) => {
      const file = join(project, new URL(route.request().url()).pathname);
      const contentType = file.endsWith('.html') ? 'text/html' : 'text/javascript';
      return route.fulfill({ path: file, contentType, headers: headers(file) });
    });
    await page.goto(`http://localhost/${path}`);
    return page;
  }

  test.each(['react', 'vue', 'svelte'])('the recipe for %s counts clicks, built with the plug-in', async (name) => {
    const page = await visit(`site/${name}.html`);
    for (const count of [0, 1, 2]) {
      const { x, y, width, height } = await page.getByRole('button', { name: `Likes: ${count}` }).boundingBox();
      await page.mouse.click(x + width / 2, y + height / 2);
    }
    expect(await page.getByRole('button').count()).toBe(1);
    if (name === 'react') await page.getByText('3 so far').waitFor();
  });

  test('a hot reload shows the edit on the same canvas, and the views that did not change keep their state', async () => {
    const appOf = (
      title: string,
    ) => `import { Text, VStack } from 'kinetree'; import { Kinetree } from 'kinetree/react';
      import { Counter } from './counter.js';
      export const App = () => <Kinetree view={VStack(Text('${title}'), Counter())} width={200} height={80} />;`;
    const folder = join(project, 'hot');
    writeFiles(folder, {
      'app.jsx': appOf('Before'),
      'counter.js': `import { Button, useState, view } from 'kinetree';
        export const Counter = view(() => { const taps = useState(0); return Button('Taps: ' + taps.value, () => taps.value++); });`,
      'index.html': pageOf(
        '',
        `import { createElement, StrictMode } from 'react'; import { createRoot } from 'react-dom/client';
        import { App } from './app.jsx';
        createRoot(document.querySelector('#root')).render(createElement(StrictMode, null, createElement(App)));`,
      ),
    });
    const plugin = pathToFileURL(join(project, 'node_modules/@vitejs/plugin-react/dist/index.js'));
    const plugins = [(await import(plugin.href)).default()];
    const server = await createServer({
      configFile: false,
      root: folder,
      logLevel: 'warn',
      plugins,
      server: { port: 0 },
    });
    onTestFinished(() => server.close());
    const [address] = (await server.listen()).resolvedUrls.local;
    const page = await open({ exports: 'export {};' });
    await page.route(`${address}**`, (route) => route.continue());
    await page.goto(address);
    await page.getByRole('button', { name: 'Taps: 0' }).press('Enter');
    await page.getByRole('button', { name: 'Taps: 1' }).waitFor();
    writeFiles(folder, { 'app.jsx': appOf('After') });
    await page.getByText('After').waitFor({ state: 'attached' });
    expect([await page.getByRole('button', { name: 'Taps: 1' }).count(), await page.locator('canvas').count()]).toEqual(
      [1, 1],
    );
  });

  test("the element plays from a script tag, under default-src 'self'", async () => {
    const page = await visit('player.html');
    const element = page.locator('kinetree-stage');
    await expect.poll(() => element.evaluate((one) => one.currentTime), { timeout: 20_000 }).toBeGreaterThan(0.1);
    await element.evaluate((one) => {
      one.pause();
      return one.seek(7.5);
    });
    await page.getByText('7.5 s').waitFor({ state: 'attached' });
    expect(await element.boundingBox()).toMatchObject({ width: 200, height: 80 });
  });
});
