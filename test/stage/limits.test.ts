import {
  Circle,
  Color,
  GeometryReader,
  Group,
  HStack,
  Spacer,
  state,
  Text,
  useClock,
  useState,
  type View,
  VStack,
  view,
  ZStack,
} from 'kinetree';
import { createStage } from 'kinetree/node';
import { describe, expect, test } from 'vitest';
import { pixelAt, stageOf } from '../support/stages.js';

const SIZE = { width: 100, height: 100 };
const BLACK = [0, 0, 0, 255];

test('a surface over 16,384 pixels a side or 128 megapixels is refused', async () => {
  await expect(createStage(Color.red, { width: 8193, height: 1, scale: 2 })).rejects.toThrow(
    'createStage: the stage is 16386 × 2 pixels',
  );
  await expect(createStage(Color.red, { width: 16_000, height: 8001 })).rejects.toThrow('128 megapixels');
});

test('a surface just under each limit works', async () => {
  const wide = await stageOf(Color.black, { width: 16_384, height: 2 });
  expect(pixelAt(wide.pixels(), 16_383, 1)).toEqual(BLACK);
  const large = await stageOf(Color.black, { width: 16_000, height: 8000 });
  expect(pixelAt(large.pixels(), 15_999, 7999)).toEqual(BLACK);
});

test('a stage or a view of no size is fine', async () => {
  const busy = VStack(Text('Some text'), Circle().shadow({ radius: 4 }).mask(Circle()).blur({ radius: 2 }));
  const empty = await stageOf(busy, { width: 0, height: 0 });
  expect(empty.pixels()).toMatchObject({ width: 0, height: 0 });
  const stage = await stageOf(busy.frame({ width: 0, height: 0 }));
  expect(stage.pixels().data.some(Boolean)).toBe(false);
});

describe.each<[string, (inner: View, level: number) => View]>([
  ['stacks', (inner, level) => (level % 2 ? HStack : VStack)({ spacing: 0 }, inner, Spacer({ minLength: 0 }))],
  ['layers', (inner) => ZStack(inner)],
  // Paddings in a row would share a box.
  ['paddings', (inner, level) => (level % 2 ? inner.zIndex(0) : inner.padding(0))],
  ['effects', (inner) => inner.scaleEffect(1)],
  ['groups', (inner) => Group(inner)],
  ['views', (inner) => view(() => inner)()],
])('nested %s', (_, wrap) => {
  const nested = (depth: number) => {
    let root: View = Color.black;
    for (let level = 1; level < depth; level++) root = wrap(root, level);
    return root;
  };

  test('work 1,000 deep', async () => {
    const stage = await stageOf(nested(1000));
    expect(pixelAt(stage.pixels(), 50, 50)).toEqual(BLACK);
  });

  test.each([1001, 50_000])('are refused %i deep', async (depth) => {
    await expect(createStage(nested(depth), SIZE)).rejects.toThrow('views nest more than 1000 deep');
  });
});

test('a view that holds itself twice is refused without building the whole tree', async () => {
  const Endless: () => View = view(() => VStack(Endless(), Endless()));
  await expect(createStage(Endless(), SIZE)).rejects.toThrow('views nest more than 1000 deep');
});

describe('an update that keeps causing the next', () => {
  const counting = (limit: number) => {
    const count = state(0);
    const raise = () => {
      if (count.value < limit) count.value++;
    };
    return { count, root: view(() => Color.red.onChange(count.value, { initial: true }, raise))() };
  };

  test('may take 100 passes', async () => {
    const { count, root } = counting(99);
    await stageOf(root);
    expect(count.value).toBe(99);
  });

  test('is refused after that', async () => {
    await expect(createStage(counting(Infinity).root, SIZE)).rejects.toThrow(
      'onChange: the update has not settled after 100 passes',
    );
  });

  test('is refused when it goes through the clock', async () => {
    const Spinning = view(() => {
      const clock = useClock();
      const again = () => void clock.after(0, again);
      return Color.red.onAppear(again);
    });
    await expect(createStage(Spinning(), SIZE)).rejects.toThrow('clock: the update has not settled');
  });

  test('is refused when it goes through geometry', async () => {
    const Growing = view(() => {
      const width = useState(1);
      const grow = (measured: number) => {
        width.value = measured + 1;
      };
      return GeometryReader(() => Color.red)
        .frame({ width: width.value })
        .onGeometryChange(({ size }) => size.width, grow);
    });
    await expect(createStage(Growing(), SIZE)).rejects.toThrow('onGeometryChange: the update has not settled');
  });
});
