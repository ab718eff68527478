import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { ROOT } from '../support/bundle.js';

const open = useBrowser();
const manual = readFileSync(join(ROOT, 'docs/embedding.md'), 'utf8');

function recipe(heading: string, language: string): string {
  const section = manual.split('\n## ').find((part) => part.startsWith(heading));
  return section.split(`\`\`\`${language}\n`)[1].split('```')[0];
}

/** Inside the project, so that the recipes find React, and pages find the files. */
let folder: string;
const write = (files: Record<string, string>): void => {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
};

async function visit(path: string, headers: Record<string, string> = {}): Promise<Page> {
  const page = await open({ exports: 'export {};' });
  await page.route(`**/${path}`, (route) =>
    route.fulfill({ path: join(folder, path), headers: { 'content-type': 'text/html', ...headers } }),
  );
  await page.goto(`http://localhost${folder.slice(ROOT.length)}/${path}`);
  return page;
}

beforeAll(async () => {
  mkdirSync(join(ROOT, 'out'), { recursive: true });
  folder = mkdtempSync(join(ROOT, 'out/embedding-'));
  await build({ root: ROOT, mode: 'standalone', logLevel: 'error', build: { outDir: folder } });
  write({
    'vite.html': recipe('Vite', 'html'),
    'main.ts': recipe('Vite', 'ts'),
    'react.html': '<div id="root"></div><script type="module" src="./react.ts"></script>',
    'react.ts': recipe('React', 'ts'),
    'worker.ts': recipe('A worker', 'ts'),
    'worker.html': `<canvas></canvas><script type="module">
      const canvas = document.querySelector('canvas').transferControlToOffscreen();
      new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }).postMessage({ canvas, scale: 2 }, [canvas]);
    </script>`,
  });
  await build({
    configFile: false,
    root: folder,
    base: './',
    logLevel: 'error',
    // React's development build is the one whose strict mode mounts twice.
    define: { 'process.env.NODE_ENV': '"development"' },
    resolve: { alias: { kinetree: join(folder, 'kinetree.min.js') } },
    worker: { format: 'es' },
    build: {
      minify: false,
      rolldownOptions: { input: ['vite', 'react', 'worker'].map((name) => join(folder, `${name}.html`)) },
    },
  });
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Clicks the canvas where the mirror says that a button is, and waits for the button's next name. */
async function clickThrough(page: Page, names: string[]): Promise<void> {
  for (const name of names) {
    const { x, y, width, height } = await page.getByRole('button', { name }).boundingBox();
    if (name !== names.at(-1)) await page.mouse.click(x + width / 2, y + height / 2);
  }
  expect(await page.getByRole('button').count()).toBe(1);
}

test('the plain HTML recipe runs from the one prebuilt file', async () => {
  write({ 'plain.html': recipe('Plain HTML', 'html') });
  await clickThrough(await visit('plain.html'), ['Count: 0', 'Count: 1']);
});

test("the same script runs under default-src 'self', and so does the inlined line breaker", async () => {
  const script = recipe('Plain HTML', 'html').match(/"module">(.*)<\/script>/s)[1];
  write({
    'strict.html': '<canvas></canvas><canvas></canvas><script type="module" src="./strict.js"></script>',
    'strict.js': `${script}
      import { Text } from './kinetree.min.js';
      const text = Text('日本語の文章を折り返します').frame({ width: 60 }).accessibilityIdentifier('text');
      window.stage = mount(document.querySelectorAll('canvas')[1], text);`,
  });
  // The browser logs any breach as an error, even one that is caught, and that fails the test.
  const page = await visit('strict.html', { 'content-security-policy': "default-src 'self'" });
  await clickThrough(page, ['Count: 0', 'Count: 1']);
  expect(await page.evaluate(`stage.whenLoaded().then(() => stage.frameOf('text').height)`)).toBeGreaterThan(40);
});

test('the Vite recipe runs', async () => {
  const page = await visit('dist/vite.html');
  const { x, y, width, height } = await page.getByRole('switch', { name: 'Sound', checked: false }).boundingBox();
  await page.mouse.click(x + width - 20, y + height / 2);
  expect(await page.getByRole('switch').isChecked()).toBe(true);
});

test('the React recipe runs in strict mode', async () => {
  await clickThrough(await visit('dist/react.html'), ['Likes: 0', 'Likes: 1', 'Likes: 2']);
});

test('the worker recipe draws on an OffscreenCanvas', async () => {
  const page = await visit('dist/worker.html');
  const read = `(() => {
    const context = new OffscreenCanvas(200, 200).getContext('2d');
    context.drawImage(document.querySelector('canvas'), 0, 0);
    return [[100, 195], [10, 10]].map(([x, y]) => [...context.getImageData(x, y, 1, 1).data]);
  })()`;
  await expect
    .poll(() => page.evaluate(read), { timeout: 20_000 })
    .toEqual([
      [0, 122, 255, 255],
      [0, 0, 0, 0],
    ]);
});

test('a server can import the prebuilt file and make views, and mount says what it needs', () => {
  const script = `import { mount, Text } from './kinetree.min.js';
    try { mount(undefined, Text('Hello').padding()); } catch (error) { console.log(error.message); }`;
  expect(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: folder, encoding: 'utf8' }),
  ).toContain('mount: the canvas is undefined. Pass a <canvas> element');
});
