import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const open = useBrowser();
const exports = `export * from 'kinetree'; export * from 'kinetree/react';
  export * as React from 'react'; export { flushSync } from 'react-dom'; export { createRoot } from 'react-dom/client';`;

/** A page with `show(props)`, which renders the component at once, and a view that counts taps and lives. */
async function openApp() {
  const page = await open({ html: '<div></div>', exports });
  await page.evaluate(() => {
    const root = K.createRoot(document.querySelector('div'));
    const lives = [];
    const Counter = K.view(({ label }) => {
      const count = K.useState(0);
      return K.Button(`${label} ${count.value}`, () => count.value++)
        .onAppear(() => lives.push('appear'))
        .onDisappear(() => lives.push('disappear'));
    });
    const ref = { current: undefined };
    const render = (element) => K.flushSync(() => root.render(element));
    const show = (props) => render(K.React.createElement(K.Kinetree, { ref, ...props }));
    const corner = () => [...document.querySelector('canvas').getContext('2d').getImageData(0, 0, 1, 1).data];
    Object.assign(window, { lives, Counter, ref, render, show, corner });
  });
  return page;
}

test('new views and options change the stage in place, and unmounting disposes of it', async () => {
  const page = await openApp();
  await page.evaluate(() => {
    show({ view: Counter({ label: 'A' }), width: 100, height: 50, background: K.Color('red'), className: 'one' });
    window.first = ref.current;
    first.tap({ x: 50, y: 25 });
  });
  await page.getByRole('button', { name: 'A 1' }).waitFor({ state: 'attached' });
  const changed = await page.evaluate(() => {
    show({ view: Counter({ label: 'B' }), width: 200, height: 40, background: K.Color('blue'), className: 'two' });
    const { className, offsetWidth, offsetHeight } = document.querySelector('canvas');
    return [ref.current === first, first.width, offsetWidth, offsetHeight, className, corner()];
  });
  expect(changed).toEqual([true, 200, 200, 40, 'two', [0, 0, 255, 255]]);
  await page.getByRole('button', { name: 'B 1' }).waitFor({ state: 'attached' });
  await page.evaluate(() => render(null));
  expect(await page.evaluate(() => [ref.current, lives, document.querySelector('div').innerHTML])).toEqual([
    null,
    ['appear', 'disappear'],
    '',
  ]);
});

test('another scene gets a new stage and the same one keeps its own, and errors reach the latest onError', async () => {
  const page = await openApp();
  const found = await page.evaluate(async () => {
    const fails = K.state(false);
    const make = (color) =>
      K.scene({ width: 20, height: 10, duration: 1 }, () => (fails.value ? 'no view' : K.Color(color)));
    const [scene, seen] = [make('red'), []];
    const stages = [];
    for (const props of [{ scene }, { scene }, { scene: make('blue') }]) {
      show({ ...props, clock: 'manual', onError: () => seen.push('stale') });
      stages.push(ref.current);
      window.last = props;
    }
    const color = corner();
    show({ ...last, clock: 'manual', onError: () => seen.push('latest') });
    fails.value = true;
    await ref.current.advance(0);
    return [stages[0] === stages[1], stages[1] === stages[2], color, seen];
  });
  expect(found).toEqual([true, false, [0, 0, 255, 255], ['latest']]);
});

test("a parent's effect finds the stage, and a ref that sets state settles", async () => {
  const page = await openApp();
  const widths = await page.evaluate(() => {
    const { createElement, useLayoutEffect, useState } = K.React;
    const seen = [];
    const Parent = () => {
      const [stage, setStage] = useState(null);
      useLayoutEffect(() => void seen.push(ref.current.width), []);
      if (stage) seen.push(stage.width);
      return [ref, setStage].map((one, key) =>
        createElement(K.Kinetree, { key, ref: one, view: K.Text('a'), width: 30 + key }),
      );
    };
    render(createElement(Parent));
    return seen;
  });
  expect(widths).toEqual([30, 31]);
});

test('useStateValue follows a state, and a binding that makes a new object on each read', async () => {
  const page = await openApp();
  const texts = await page.evaluate(() => {
    const count = K.state(1);
    const Label = () => {
      const doubled = K.Binding({ get: () => ({ twice: 2 * count.value }), set() {} });
      return `${K.useStateValue(count)} ${K.useStateValue(doubled).twice}`;
    };
    render(K.React.createElement(Label));
    const before = document.querySelector('div').textContent;
    K.flushSync(() => count.value++);
    return [before, document.querySelector('div').textContent];
  });
  expect(texts).toEqual(['1 2', '2 4']);
});
