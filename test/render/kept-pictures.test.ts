import fc from 'fast-check';
import {
  Angle,
  Animation,
  Circle,
  Color,
  ForEach,
  LazyVStack,
  LinearGradient,
  Material,
  Rectangle,
  ScrollView,
  state,
  Text,
  type View,
  view,
  withAnimation,
  ZStack,
} from 'kinetree';
import { expect, onTestFinished, test } from 'vitest';
import { difference } from '../support/difference.js';
import { countCalls, liveStage } from '../support/live-stage.js';

const SIZE = { width: 240, height: 160 };
const FRAME = 1 / 60;
const LINEAR = Animation.linear({ duration: 20 * FRAME });
const indices = (length) => Array.from({ length }, (_, index) => index);

/** 600 labels apart from each other, on about four times the stage's area. */
const labels = (marked = state(-1)) =>
  ZStack(
    ForEach(indices(600), (index) =>
      Text(`${index % 10}`)
        .font('caption2')
        .foregroundStyle(marked.value === index ? Color.red : Color.blue)
        .position({ x: 8 + (index % 30) * 16, y: 10 + Math.floor(index / 30) * 21 }),
    ),
  ).frame({ width: 480, height: 420 });

async function live(body: () => View) {
  const { stage, shown, surfaces } = await liveStage(
    view(() => body().frame({ ...SIZE, alignment: 'topLeading' }))(),
    SIZE,
  );
  onTestFinished(() => stage.dispose());
  const texts = await countCalls('fillText');
  const play = async (frames: number) => {
    texts();
    for (let frame = 0; frame < frames; frame++) await stage.advance(FRAME);
    return texts() / frames;
  };
  /** It reads the canvas first, since a capture may show another frame. */
  const error = () => difference(shown(), stage.pixels());
  return { stage, play, error, surfaces };
}

const fade = LinearGradient({ colors: [Color.black, Color.clear], startPoint: 'leading', endPoint: 'trailing' });

// About 120 labels show at once.
test.each<[string, (content: View, amount: number) => View]>([
  ['a brisk offset', (content, amount) => content.offset({ x: -71 * amount, y: -33 * amount })],
  ['a slow offset', (content, amount) => content.offset({ x: -7 * amount })],
  ['a scale', (content, amount) => content.scaleEffect(1 - 0.2 * amount, { anchor: 'topLeading' })],
  ['a rotation', (content, amount) => content.rotationEffect(Angle.degrees(7 * amount))],
  ['an offset round a scale', (content, amount) => content.scaleEffect(0.9).offset({ x: -71 * amount })],
  ['an opacity', (content, amount) => content.opacity(1 - 0.7 * amount)],
  [
    'a faded compositing group',
    (content, amount) =>
      content
        .background(Color.yellow)
        .compositingGroup()
        .opacity(1 - 0.7 * amount),
  ],
  ['a mask', (content, amount) => content.mask(fade.offset({ x: -50 * amount }))],
])('still content is not drawn again under %s, and is sharp in the first frame at rest', async (_, change) => {
  const amount = state(0);
  const content = labels();
  const { stage, play, error } = await live(() => change(content, amount.value));
  withAnimation(LINEAR, () => {
    amount.value = 1;
  });
  await play(4);
  expect(await play(14)).toBeLessThan(20);
  await play(2);
  expect(error().largest).toBeLessThanOrEqual(3);
  expect(stage.isIdle).toBe(true);
});

test('content that is scaled by writing a state is kept while that goes on, and then repainted once', async () => {
  const scale = state(1);
  const content = labels();
  const { stage, play, error } = await live(() => content.scaleEffect(scale.value, { anchor: 'topLeading' }));
  const drawn = [];
  for (let frame = 0; frame < 8; frame++) {
    scale.value -= 0.004;
    drawn.push(await play(1));
  }
  // As it shrinks, one more tile comes into view.
  expect(drawn.slice(3).filter((count) => count > 0).length).toBeLessThanOrEqual(1);
  expect(stage.isIdle).toBe(false);
  expect(await play(1)).toBeGreaterThan(100);
  expect(stage.isIdle).toBe(true);
  expect(error().largest).toBeLessThanOrEqual(3);
});

test('a scroll draws only the rows that come into view', async () => {
  const row = (index) => Text(`Row ${index}: `.repeat(6)).font('caption2').lineLimit(1);
  const { stage, play, error } = await live(() =>
    ScrollView({ showsIndicators: false }, LazyVStack({ spacing: 0 }, ForEach(indices(1000), row))),
  );
  let drawn = 0;
  for (let frame = 0; frame < 60; frame++) {
    stage.scroll({ x: 50, y: 50 }, { y: 7 });
    drawn += await play(1);
  }
  // Drawing the 13 rows that show on every frame would make 780. A row that straddles two tiles is drawn in both.
  expect(drawn).toBeLessThan(260);
  expect(error().largest).toBeLessThanOrEqual(3);
});

test('a change inside moving content repaints only its own part of the picture', async () => {
  const [marked, x] = [state(-1), state(0)];
  const content = labels(marked);
  const { play, error } = await live(() => content.offset({ x: x.value }));
  withAnimation(LINEAR, () => {
    x.value = -60;
  });
  await play(4);
  marked.value = 65;
  expect(await play(1)).toBeLessThan(20);
  expect(error().largest).toBeLessThanOrEqual(3);
});

test.each<[string, (content: View) => View, (content: View, amount: number) => View]>([
  [
    'a blend mode',
    (content) => content.overlay(Color.green.blendMode('difference')),
    (content, amount) => content.offset({ x: -60 * amount }),
  ],
  [
    'a material',
    (content) => content.overlay(Rectangle().fill(Material.thin).padding(30)),
    (content, amount) => content.offset({ x: -60 * amount }),
  ],
  [
    'leaves that overlap under a fade',
    (content) => content.background(Color.black),
    (content, amount) => content.opacity(1 - amount),
  ],
])('content with %s looks as it does when drawn afresh', async (_, decorate, change) => {
  const amount = state(0);
  const content = decorate(labels());
  const { play, error } = await live(() => change(content, amount.value).background(Color.orange));
  withAnimation(LINEAR, () => {
    amount.value = 1;
  });
  await play(10);
  expect(error().largest).toBeLessThanOrEqual(3);
});

test('a picture is about as large as the stage, however large its content', async () => {
  const x = state(0);
  const dots = ZStack(
    ForEach(indices(4000), (index) =>
      Circle()
        .frame({ width: 9 + (index % 97) / 10 })
        .position({ x: index * 2, y: (index * 37) % 160 }),
    ),
  );
  const { play, surfaces } = await live(() => dots.frame({ width: 8000, height: 160 }).offset({ x: x.value }));
  withAnimation(Animation.linear({ duration: 100 * FRAME }), () => {
    x.value = -3000;
  });
  await play(100);
  expect(surfaces.length).toBeGreaterThan(0);
  expect(surfaces.length).toBeLessThan(8);
  expect(Math.max(...surfaces.map(([width]) => width))).toBeLessThan(240 + 2 * 160 + 128);
});

test('after any moves and changes, the canvas at rest is what a capture is', async () => {
  const step = fc.record({
    x: fc.integer({ min: -300, max: 40 }),
    // A baseline on exactly half a pixel may round either way, so the scales avoid that.
    scale: fc.constantFrom(1, 1, 0.9137, 0.6137, 1.3137),
    marked: fc.integer({ min: 0, max: 200 }),
    isAnimated: fc.boolean(),
    frames: fc.integer({ min: 1, max: 6 }),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 2, maxLength: 6 }), async (steps) => {
      const [camera, marked] = [state({ x: 0, scale: 1 }), state(-1)];
      const content = labels(marked);
      const { stage, play, error } = await live(() =>
        content.scaleEffect(camera.value.scale, { anchor: 'topLeading' }).offset({ x: camera.value.x }),
      );
      for (const { x, scale, isAnimated, frames, ...rest } of steps) {
        marked.value = rest.marked;
        withAnimation(isAnimated ? Animation.linear({ duration: 5 * FRAME }) : null, () => {
          camera.value = { x, scale };
        });
        await play(frames);
      }
      while (!stage.isIdle) await play(1);
      expect(error().largest).toBeLessThanOrEqual(3);
    }),
    { seed: 1, numRuns: 12 },
  );
});

test.each<[string, (content: View, amount: number) => View]>([
  ['shifted by fractions', (content, amount) => content.offset({ x: -7 * amount })],
  ['scaled', (content, amount) => content.scaleEffect(1 + 0.1 * amount)],
  ['turned', (content, amount) => content.rotationEffect(Angle.degrees(3 * amount))],
])('no seam shows between the tiles of a picture that is %s', async (_, change) => {
  const amount = state(0);
  const cells = ForEach(900, (index) =>
    Color.red
      .frame({ width: 40, height: 40 })
      .position({ x: 10 + (index % 30) * 20, y: 10 + Math.floor(index / 30) * 20 }),
  );
  const content = ZStack(cells).frame({ width: 600, height: 600 });
  const { stage, shown } = await liveStage(view(() => change(content, amount.value))(), { width: 500, height: 500 });
  onTestFinished(() => stage.dispose());
  const copies = await countCalls('drawImage');
  withAnimation(LINEAR, () => {
    amount.value = 1;
  });
  for (let frame = 0; frame < 11; frame++) await stage.advance(FRAME);
  expect(copies()).toBeGreaterThan(20);
  expect(difference(shown(), stage.pixels()).largest).toBeLessThanOrEqual(8);
});

test('a wide list that scrolls is kept as strips, so that no row is drawn for each tile that it crosses', async () => {
  const row = (index) => Text(`Row ${index}: `.repeat(30)).font('caption2').lineLimit(1);
  const list = ScrollView({ showsIndicators: false }, LazyVStack({ spacing: 0 }, ForEach(1000, row)));
  const { stage, shown } = await liveStage(list, { width: 1000, height: 300 });
  onTestFinished(() => stage.dispose());
  const texts = await countCalls('fillText');
  for (let frame = 0; frame < 80; frame++) {
    if (frame === 40) texts();
    stage.scroll({ x: 50, y: 50 }, { y: 13 });
    await stage.advance(FRAME);
  }
  // 40 rows come into view, and each crosses four tiles.
  expect(texts()).toBeLessThan(3 * 40);
  expect(difference(shown(), stage.pixels()).largest).toBeLessThanOrEqual(3);
});
