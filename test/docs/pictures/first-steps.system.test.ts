import 'kinetree/testing';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { packInto } from '../../package/published.js';
import { run, serve, succeed } from '../../package/shell.js';
import { Playground } from '../../playground/site.js';
import { useBrowser } from '../../support/browser.js';
import { difference } from '../../support/difference.js';
import { decode, makeFolder, removeFolder, writeFiles } from '../../support/folders.js';
import { blocksOf, linksOf, PAGES, root } from '../pages.js';
import { ownFolder } from './folder.js';

// These tests follow the tutorial and the README in one project, in order, and take the pictures that those show.

vi.setConfig({ testTimeout: 400_000, hookTimeout: 400_000 });

const TUTORIAL = ['sun.png', 'day.png', 'sky.gif', 'page.png', 'dusk.png', 'playground.png', 'diff.png'];
const images = ownFolder('', [
  'dot.gif',
  'seasons.gif',
  'playground.png',
  ...TUTORIAL.map((name) => `tutorial-${name}`),
]);

const open = useBrowser();
let project: string;
beforeAll(async () => {
  project = makeFolder();
  await packInto(project);
});
afterAll(() => removeFolder(project));

const read = (file: string) => readFileSync(join(project, file));
const isUpdating = () => expect.getState().snapshotState.snapshotUpdateState === 'all';

/** Every tenth frame of a GIF, side by side. */
const framesOf = (path: string) =>
  decode(
    execFileSync(
      'ffmpeg',
      ['-i', path, ...'-v error -vf framestep=10,tile=5x2 -frames 1 -c png -f image2 -'.split(' ')],
      { maxBuffer: 1e8 },
    ),
  );

function expectToMatchGIF(file: string, name: string): void {
  if (isUpdating()) cpSync(join(project, file), join(images, name));
  expect(difference(framesOf(join(project, file)), framesOf(join(images, name))).mean).toBeLessThan(0.05);
}

/** A screenshot depends on the machine's browser and fonts, so it is taken anew but never compared. */
async function screenshot(page, name: string): Promise<void> {
  if (isUpdating()) await page.screenshot({ path: join(images, name) });
}

async function visit(command: string, { hasFakeClock = false, ...options }) {
  const page = await open({ exports: 'export {};', ...options });
  await page.context().unrouteAll();
  if (hasFakeClock) await page.clock.install();
  await page.goto(await serve(project, command));
  return page;
}

async function play(command: string, viewport = { width: 1280, height: 800 }): Promise<Playground> {
  const playground = new Playground(await visit(command, { viewport }));
  await playground.started();
  return playground;
}

/** Saves a tuning, and gives the lines that are new in the file. */
async function save(playground: Playground, file: string): Promise<string[]> {
  const before = String(read(file)).split('\n');
  await playground.save(file);
  return String(read(file))
    .split('\n')
    .filter((line) => !before.includes(line));
}

describe('the tutorial', () => {
  const blocks = blocksOf('docs/tutorial.md');

  /** Saves the files up to the next block of commands, and gives those. */
  function readOn(): string[] {
    while (blocks[0].file) {
      const { file, code } = blocks.shift();
      writeFiles(project, { [file]: code });
    }
    return blocks.shift().code.trim().split('\n');
  }

  async function follow(): Promise<string> {
    let output = '';
    for (const line of readOn()) output += await succeed(project, line.replace('npx', 'npx --no'));
    return output;
  }

  test('installs tools that suit this version of Node', async () => {
    expect(await follow()).not.toContain('EBADENGINE');
  });

  test.each(['sun', 'day'])('renders %s.png', async (name) => {
    await follow();
    await expect(read(`${name}.png`)).toMatchGolden({ name: `tutorial-${name}` });
  });

  test('renders the animation', async () => {
    await follow();
    expectToMatchGIF('sky.gif', 'tutorial-sky.gif');
  });

  test('shows it in a page, where it takes a click after its script', async () => {
    const page = await visit(readOn()[0], {
      viewport: { width: 300, height: 260 },
      deviceScaleFactor: 2,
      hasFakeClock: true,
    });
    const colourAt = (x: number) =>
      page
        .locator('canvas')
        .evaluate((canvas, x) => String(canvas.getContext('2d').getImageData(2 * x, 120, 1, 1).data), x);
    const reaches = (x: number, colour: string) => expect.poll(() => colourAt(x), { timeout: 20_000 }).toBe(colour);
    await page.getByText(/Day|Night/).waitFor({ state: 'attached' });
    await page.clock.runFor(3000);
    await reaches(82, '255,204,0,255');
    await page.locator('canvas').click({ position: { x: 120, y: 60 } });
    await reaches(82, '88,86,214,255');
    await reaches(158, '209,209,214,255');
    await screenshot(page, 'tutorial-page.png');
  });

  test('writes a golden', async () => {
    expect(await follow()).toContain('1 written');
    await expect(read('__goldens__/sky.test.ts/dusk.png')).toMatchGolden({ name: 'tutorial-dusk' });
  });

  test('tunes the spring and saves it', async () => {
    const playground = await play(readOn()[0], { width: 1100, height: 720 });
    await playground.button('Wobbly').click();
    await playground.page.getByText('isNight · onTapGesture').first().waitFor();
    await playground.seek(0.9);
    await screenshot(playground.page, 'tutorial-playground.png');
    expect(await save(playground, 'sky.ts')).toEqual([expect.stringContaining('bounce: 0.6 })')]);
  });

  test('fails the test until the change is accepted', async () => {
    const [command] = readOn();
    expect(await run(project, command)).toMatchObject({ code: 1, output: expect.stringContaining('dusk.diff.png') });
    await expect(read('__goldens__/sky.test.ts/dusk.diff.png')).toMatchGolden({ name: 'tutorial-diff' });
    expect(await follow()).toContain('1 updated');
    await succeed(project, command);
    expect(blocks).toEqual([]);
  });
});

describe('the README', () => {
  const [readme] = PAGES;
  const commandTo = (verb: string) => new RegExp(`\`(npx kinetree ${verb} .*?)\``).exec(readme.text)[1];

  beforeAll(() => {
    for (const { file, code } of blocksOf('README.md')) if (file) writeFiles(project, { [file]: code });
  });

  test('has links that work in the installed package, as do those between the pages of the manual', () => {
    const isWanted = (path: string, link: string) => /README|tutorial/.test(path) || /^[\w-]+\.md/.test(link);
    const targets = PAGES.flatMap(({ path, text }) =>
      linksOf(text)
        .filter((link) => isWanted(path, link))
        .map((link) => join(dirname(path), link.split('#')[0])),
    );
    expect(targets).toContain('docs/tutorial.md');
    expect(targets.filter((path) => !existsSync(join(project, 'node_modules/kinetree', path)))).toEqual([]);
  });

  test('renders its scenes', async () => {
    await succeed(project, `${commandTo('render')} --scale 2`);
    expectToMatchGIF('dot.gif', 'dot.gif');
    await succeed(project, 'npx kinetree render seasons.ts --scale 1.5 --fps 25 --frames 25- -o seasons.gif');
    expectToMatchGIF('seasons.gif', 'seasons.gif');
  });

  test.each(['dot.ts', 'seasons.ts'])('has a curve in %s that can be tuned and saved', async (file) => {
    const playground = await play(commandTo('play').replace('dot.ts', file));
    await playground.button('Wobbly').click();
    expect(await save(playground, file)).toEqual([expect.stringContaining('bounce: 0.6 })')]);
  });

  test('shows the playground with a lane for each animation of a scene', async () => {
    cpSync(join(root, 'playground/scenes'), join(project, 'scenes'), { recursive: true });
    cpSync(join(root, 'node_modules/lucide'), join(project, 'node_modules/lucide'), { recursive: true });
    const playground = await play('npx kinetree play scenes/banner.ts');
    await playground.page.getByRole('button', { name: 'arrive' }).first().click();
    await playground.button('Wind-up').click();
    await playground.tab('Motion');
    await playground.seek(1.1);
    await expect.poll(() => playground.text('body')).toMatch(/banner\.ts:\d+\s+leave/);
    await screenshot(playground.page, 'playground.png');
  });
});
