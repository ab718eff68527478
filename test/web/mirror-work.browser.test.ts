import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { run, until } from './page.js';

const open = useBrowser();
const COUNT = 1000;

/** With this, each look at the time costs a millisecond, so that slices are counted in steps and not timed. */
const initScript = '{ let now = 0; performance.now = () => now++; }';
const WORDS = `[...canvas.nextSibling.querySelectorAll(':scope > * > *')].map((one) => one.textContent).join()`;

/** Shows a column of labels, and logs what each later task does to the mirror. */
async function showLabels(): Promise<Page> {
  const page = await open({ initScript });
  await run(
    page,
    `window.ids = state(Array.from({ length: ${COUNT} }, (_, id) => id));
    window.suffix = state(''); window.x = state(0);
    const Labels = view(() => VStack(ForEach(ids.value, (id) => Text(id + suffix.value))));
    window.stage = mount(canvas, view(() => Labels().offset({ x: x.value }))(), { clock: 'manual' })`,
  );
  await untilMirrored(page);
  await run(
    page,
    `new MutationObserver((records) => log.push({
      touched: new Set(records.map(({ target }) => target)).size,
      added: records.flatMap(({ addedNodes }) => [...addedNodes]).filter((node) => node.style).length,
    })).observe(canvas.nextSibling, { subtree: true, attributes: true, childList: true, characterData: true })`,
  );
  return page;
}

const untilMirrored = (page: Page) =>
  until(page, `canvas.nextSibling && ${WORDS} === ids.value.map((id) => id + suffix.value).join()`);

async function work(page: Page) {
  const tasks = await page.evaluate<{ touched: number; added: number }[]>('log.splice(0)');
  return {
    mostInTask: Math.max(...tasks.map(({ touched }) => touched)),
    touched: tasks.reduce((sum, { touched }) => sum + touched, 0),
    added: tasks.reduce((sum, { added }) => sum + added, 0),
  };
}

test('a group that moves costs a write for every 64 labels', async () => {
  const page = await showLabels();
  const LEFT = `canvas.nextSibling.lastChild.lastChild.getBoundingClientRect().left`;
  const left = await page.evaluate<number>(LEFT);
  await run(page, 'x.value = 50; await stage.advance(0)');
  await until(page, `Math.abs(${LEFT} - ${left + 50}) < 0.1`);
  expect((await work(page)).touched).toBe(Math.ceil(COUNT / 64));
});

test('text that changes on every frame is written in slices, far less often, and ends right', async () => {
  const page = await showLabels();
  // No timer runs between these frames, however slow they are.
  await run(page, `for (let frame = 0; frame < 20; frame++) { suffix.value = ':' + frame; await stage.advance(0); }`);
  await untilMirrored(page);
  const { touched, mostInTask } = await work(page);
  expect(touched).toBeLessThanOrEqual(3 * COUNT);
  expect(mostInTask).toBeLessThanOrEqual(100);
});

test('insertions, removals and moves shift few elements, and a new order is followed in slices', async () => {
  const page = await showLabels();
  for (const change of [
    '[-1, ...ids.value]',
    'ids.value.toSpliced(500, 0, -2)',
    'ids.value.filter((id) => id !== 300)',
    '[ids.value.at(-1), ...ids.value.slice(0, -1)]',
    '[...ids.value.slice(1), ids.value[0]]',
  ]) {
    await run(page, `ids.value = ${change}; await stage.advance(0)`);
    await untilMirrored(page);
    // A full sheet is split, and its halves may join their neighbours.
    expect((await work(page)).added, change).toBeLessThanOrEqual(2 * 64);
  }
  await run(
    page,
    'ids.value = ids.value.toSorted((a, b) => ((a * 7919) % 1009) - ((b * 7919) % 1009)); await stage.advance(0)',
  );
  await untilMirrored(page);
  expect((await work(page)).mostInTask).toBeLessThanOrEqual(200);
  expect(await page.evaluate('canvas.nextSibling.childElementCount')).toBeLessThanOrEqual(COUNT / 16);
});
