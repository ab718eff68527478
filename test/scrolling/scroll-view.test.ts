import {
  Animation,
  Button,
  Color,
  ForEach,
  HStack,
  ScrollView,
  ScrollViewReader,
  state,
  VStack,
  view,
  withAnimation,
} from 'kinetree';
import { describe, expect, test } from 'vitest';
import { at, drag, range, recorder } from '../input/drive.js';
import { pixelAt, stageOf } from '../support/stages.js';

const MIDDLE = at(50, 50);
const tall = (height = 2000) => Color.clear.frame({ height }).accessibilityIdentifier('content');
const offset = (stage, id = 'content') => 0 - stage.frameOf(id).y;
const FRICTION = -1000 * Math.log(0.998);

test('the wheel scrolls within the content, with no body and no layout', async () => {
  const stage = await stageOf(ScrollView(tall()));
  const offsets = [];
  for (const y of [120, 1e6, -1e6]) {
    stage.scroll(MIDDLE, { x: 30, y });
    await stage.advance(0);
    offsets.push(offset(stage));
    expect(stage.stats).toMatchObject({ bodies: 0, measured: 0 });
  }
  expect([...offsets, stage.frameOf('content').x]).toEqual([120, 1900, 0, 0]);
});

test('both axes scroll at once', async () => {
  const stage = await stageOf(ScrollView(['horizontal', 'vertical'], tall().frame({ width: 500 })));
  await drag(stage, [90, 90], [60, 40], { holds: true });
  expect(stage.frameOf('content')).toMatchObject({ x: -30, y: -50 });
});

describe('physics', () => {
  test('a fling at 800 a second coasts by 0.998 a millisecond, for 0.4995 × 800', async () => {
    const stage = await stageOf(ScrollView(tall()));
    await drag(stage, [50, 90], [50, 10]);
    await stage.advance(0.5);
    expect(offset(stage)).toBe(Math.round(80 + (800 / FRICTION) * (1 - 0.998 ** 500)));
    await stage.advance(6);
    expect(Math.abs(offset(stage) - (80 + 0.4995 * 800))).toBeLessThan(1);
    expect(stage.isIdle).toBe(true);
  });

  test('a pull of 80 past the end shows 100·(1 − 1/(0.55·0.8 + 1)), and springs back', async () => {
    const stage = await stageOf(ScrollView(tall()), { scale: 4 });
    await drag(stage, [50, 10], [50, 90], { holds: true });
    expect(offset(stage)).toBeCloseTo(-30.5, 1);
    await stage.advance(0.2);
    stage.pointer('up', at(50, 90));
    await stage.advance(0.1);
    expect(offset(stage)).toBeCloseTo(-30.556 * 2.2 * Math.exp(-1.2), 0);
    await stage.advance(1);
    expect(offset(stage)).toBe(0);
  });

  test.each([0.2, 0.45, 1.85])(
    'a fling that bounces looks the same after %f s in one step or in 50',
    async (seconds) => {
      const results = [];
      for (const steps of [1, 50]) {
        const stage = await stageOf(ScrollView(tall(300)));
        await drag(stage, [50, 90], [50, 10]);
        for (const _ of range(steps)) await stage.advance(seconds / steps);
        results.push([offset(stage), Buffer.from(stage.pixels().data).toString('base64')]);
      }
      expect(results[0]).toEqual(results[1]);
      expect(results[0][0]).toBeGreaterThanOrEqual(200);
    },
  );

  test('content that shrinks takes the position back', async () => {
    const stage = await stageOf(ScrollView(tall()));
    stage.scroll(MIDDLE, { y: 1000 });
    stage.setView(ScrollView(tall(300)));
    expect(offset(stage)).toBe(200);
  });
});

test('a tap inside fires, a drag scrolls instead, and a tap on coasting content only stops it', async () => {
  const [log, note] = recorder();
  const stage = await stageOf(ScrollView(Button({ action: note('button') }, tall())).onTapGesture(note('outer')));
  await drag(stage, [50, 50], [50, 44]);
  expect([log.splice(0), offset(stage)]).toEqual([['button'], 0]);
  await drag(stage, [50, 90], [50, 10]);
  await stage.advance(0.1);
  const caught = offset(stage);
  stage.tap(MIDDLE);
  await stage.advance(1);
  expect([log, offset(stage)]).toEqual([[], caught]);
});

test('keys scroll by 40, by 90% of a page and to the ends, under a focus ring', async () => {
  const stage = await stageOf(ScrollView(tall()));
  stage.key('Tab');
  expect(pixelAt(stage.pixels(), 1, 50)).toEqual([0, 122, 255, 255]);
  const offsets = [];
  for (const keys of [['ArrowDown', 'ArrowDown'], ['PageDown'], ['End'], ['ArrowUp'], ['Home']]) {
    for (const key of keys) stage.key(key);
    await stage.advance(0.2);
    offsets.push(offset(stage));
  }
  expect(offsets).toEqual([80, 170, 1900, 1860, 0]);
});

test('Tab scrolls the focused control into view', async () => {
  const stage = await stageOf(
    ScrollView(VStack({ spacing: 0 }, tall(500), Button({ action() {} }, Color.red.frame({ height: 30 })))),
  );
  for (const key of ['Tab', 'Tab']) stage.key(key);
  expect(offset(stage)).toBe(430);
});

describe('the indicator', () => {
  const column = (stage) => range(100).map((y) => pixelAt(stage.pixels(), 95, y)[3]);

  test('shows the share and the place, waits 0.5 s without frames, and fades in 0.25 s', async () => {
    const stage = await stageOf(ScrollView(tall(200)));
    expect(Math.max(...column(stage))).toBe(0);
    stage.scroll(MIDDLE, { y: 100 });
    await stage.advance(0.4);
    const alphas = column(stage);
    // Half of a track that runs from 3 to 97, at 35%.
    expect([alphas.findIndex(Boolean), alphas.findLastIndex(Boolean), alphas[70], stage.isIdle]).toEqual([
      50,
      96,
      89,
      true,
    ]);
    await stage.advance(0.225);
    expect(column(stage)[70]).toBeCloseTo(44.6, 0);
    await stage.advance(0.125);
    expect([Math.max(...column(stage)), stage.isIdle]).toEqual([0, true]);
  });

  test('can be turned off', async () => {
    const stage = await stageOf(ScrollView('vertical', { showsIndicators: false }, tall(200)));
    stage.scroll(MIDDLE, { y: 100 });
    expect([offset(stage), Math.max(...column(stage))]).toEqual([100, 0]);
  });
});

describe('nested scroll views', () => {
  const nested = (inner) =>
    ScrollView(VStack({ spacing: 0 }, inner.frame({ height: 100 }), tall()).accessibilityIdentifier('outer'));

  test('share a drag by its direction', async () => {
    const strip = ScrollView('horizontal', HStack(Color.red.frame({ width: 500 }).accessibilityIdentifier('strip')));
    const stage = await stageOf(nested(strip));
    await drag(stage, [90, 50], [50, 45], { holds: true });
    stage.pointer('cancel', MIDDLE);
    await drag(stage, [50, 90], [45, 60], { holds: true });
    expect(stage.frameOf('strip')).toMatchObject({ x: -40, y: -30 });
  });

  test('pass on the wheel and the drag when the inner one is at its end', async () => {
    const stage = await stageOf(nested(ScrollView(Color.red.frame({ height: 150 }).accessibilityIdentifier('inner'))));
    stage.scroll(MIDDLE, { y: 60 });
    expect([offset(stage, 'outer'), offset(stage, 'inner')]).toEqual([10, 60]);
    await drag(stage, [50, 60], [50, 30], { holds: true });
    expect([offset(stage, 'outer'), offset(stage, 'inner')]).toEqual([40, 90]);
  });
});

describe('scrollTo', () => {
  async function rowsStage(count = state(50)) {
    const found = { proxy: undefined };
    const Rows = view(() =>
      VStack(
        { spacing: 0 },
        ForEach(range(count.value), () => Color.red.frame({ height: 20 })),
      ).accessibilityIdentifier('content'),
    );
    const stage = await stageOf(
      ScrollViewReader((proxy) => {
        found.proxy = proxy;
        return ScrollView(Rows());
      }),
    );
    return [stage, found.proxy];
  }

  test.each([
    [20, 'top', 400],
    [20, 'center', 360],
    [20, undefined, 320],
    [2, undefined, 0],
    [49, 'top', 900],
  ])('row %i with the anchor %s ends at %i', async (row, anchor, expected) => {
    const [stage, proxy] = await rowsStage();
    proxy.scrollTo(row, { anchor });
    expect(offset(stage)).toBe(expected);
  });

  test('animates inside withAnimation, to a row added in the same transaction', async () => {
    const count = state(24);
    const [stage, proxy] = await rowsStage(count);
    withAnimation(Animation.linear({ duration: 1 }), () => {
      count.value = 25;
      proxy.scrollTo(24);
    });
    await stage.advance(0.25);
    expect(offset(stage)).toBe(100);
  });

  test('names an id that it cannot find', async () => {
    const [stage, proxy] = await rowsStage();
    proxy.scrollTo('nowhere');
    await expect(stage.advance(0)).rejects.toThrow("scrollTo: no view in a ScrollView has the id 'nowhere'");
  });
});
