import { readFileSync } from 'node:fs';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Scene } from 'kinetree';
import { type BackendName, createStage } from 'kinetree/node';
import type { Browser } from 'playwright-core';
import { heapOf, inPage } from './pages.js';
import { figure, median, printTable } from './report.js';
import { scenesModule } from './scenes.js';
import { CYCLES, cyclePart, FRAMES, type Open, openPlayers, PARTS, SOAK_SCALE, SOAK_SCENES } from './soak-loops.js';

/** Megabytes of JavaScript heap, and of the whole process. */
type Memory = readonly [number, number];

/** Compares the middle of the run with its end, since caches and allocators fill up at first. */
async function measure(title: string, runPart: () => Promise<unknown>, read: () => Promise<Memory>): Promise<string[]> {
  const readings: Memory[] = [];
  for (let part = 0; part < PARTS; part++) {
    await runPart();
    readings.push(await read());
  }
  const cells = [0, 1].flatMap((kind) => {
    const [middle, end] = [readings.slice(2, 5), readings.slice(-3)].map((some) =>
      median(some.map((one) => one[kind])),
    );
    return [figure(end), (end - middle).toFixed(1)];
  });
  return [title, ...cells];
}

/** The kind of each handle that keeps Node running, once those that were about to close have. */
async function restingHandles(): Promise<string[]> {
  await sleep(1000);
  await nextTurn();
  return process.getActiveResourcesInfo();
}

/** Counts by kind, so that a handle which has closed cannot hide a leaked one of another kind. */
function countAdded(before: readonly string[], after: readonly string[]): number {
  const added = [...after];
  for (const kind of before) if (added.includes(kind)) added.splice(added.indexOf(kind), 1);
  return added.length;
}

async function soakNode(backend: BackendName): Promise<string[][]> {
  setFlagsFromString('--expose-gc');
  const collect: () => void = runInNewContext('gc');
  const read = async (): Promise<Memory> => {
    // Native memory is given back by finalisers, which run a turn after the collection.
    for (let round = 0; round < 3; round++) await nextTurn(collect());
    const { heapUsed, rss } = process.memoryUsage();
    return [heapUsed / 1e6, rss / 1e6];
  };
  const scenes: Scene[] = [];
  for (const name of SOAK_SCENES) scenes.push((await import(`../playground/scenes/${name}.js`)).default);
  const open: Open = async (scene) => {
    const stage = await createStage(scene, { backend, scale: SOAK_SCALE });
    return { stage, paint: () => stage.pixels(), close: () => stage.dispose() };
  };
  const handles = await restingHandles();
  const players = await openPlayers(open, scenes);
  const frames = await measure(`${backend}, ${FRAMES} frames`, players.playPart, read);
  players.close();
  const cycles = await measure(`${backend}, ${CYCLES} stages`, () => cyclePart(open, scenes), read);
  return [
    [...frames, ''],
    [...cycles, String(countAdded(handles, await restingHandles()))],
  ];
}

/** The resident size of all the browser's renderers, from Linux's process table. */
async function rendererMemory(browser: Browser): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  const kilobytes = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]));
  return kilobytes.reduce((sum, one) => sum + one, 0) / 1000;
}

function soakChromium(browser: Browser): Promise<string[][]> {
  return inPage(browser, `export * from './bench/soak-page.ts'; ${scenesModule(SOAK_SCENES)}`, async (page) => {
    const read = async (): Promise<Memory> => [await heapOf(page), await rendererMemory(browser)];
    const session = await page.context().newCDPSession(page);
    const countHeld = async (): Promise<number> => {
      // The browser lets go of removed elements only when it next draws.
      await page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
      await heapOf(page);
      const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
      return nodes + jsEventListeners + (await page.evaluate<number>('K.pendingTimers()'));
    };
    const held = await countHeld();
    await page.evaluate(
      'K.openPlayers(K.open, Object.values(K.scenes)).then((players) => { window.players = players; })',
    );
    const frames = await measure(`Chromium, ${FRAMES} frames`, () => page.evaluate('players.playPart()'), read);
    await page.evaluate('players.close(), delete window.players');
    const cycles = await measure(
      `Chromium, ${CYCLES} stages`,
      () => page.evaluate('K.cyclePart(K.open, Object.values(K.scenes))'),
      read,
    );
    return [
      [...frames, ''],
      [...cycles, String((await countHeld()) - held)],
    ];
  });
}

export async function soak(browser: Browser, host: BackendName | 'chromium'): Promise<void> {
  const rows = await (host === 'chromium' ? soakChromium(browser) : soakNode(host));
  printTable(
    'Soak, in megabytes',
    ['run', 'heap', 'growth', 'process', 'growth', 'listeners, timers and nodes left'],
    rows,
  );
}
