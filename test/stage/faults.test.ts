import {
  Animation,
  Circle,
  Color,
  type Content,
  ForEach,
  HStack,
  layout,
  Path,
  Rectangle,
  shape,
  state,
  Text,
  useClock,
  useState,
  VStack,
  view,
  withAnimation,
} from 'kinetree';
import { createStage, renderToPNG } from 'kinetree/node';
import { describe, expect, test, vi } from 'vitest';
import { difference, pixelAt, stageOf } from '../support/stages.js';

const SIZE = { width: 100, height: 100 };
const oops = () => {
  throw new Error('oops');
};

const Brittle = shape((rect, { breaks }: { breaks: boolean }) => (breaks ? oops() : Path().addRect(rect)));
const BrittleLayout = layout<{ breaks: boolean }>({
  sizeThatFits: (_, __, { breaks }) => (breaks ? oops() : { width: 20, height: 20 }),
  placeSubviews() {},
});
const BrittleView = view(({ breaks }: { breaks: boolean }) => (breaks ? oops() : Color.blue));

describe.each<[string, (breaks: boolean) => Content]>([
  ['a body', (breaks) => BrittleView({ breaks })],
  ['a row', (breaks) => ForEach([1], () => (breaks ? oops() : Color.blue))],
  ['a custom shape', (breaks) => Brittle({ breaks })],
  ['a custom clip', (breaks) => Color.blue.clipShape(Brittle({ breaks }))],
  ['a custom layout', (breaks) => BrittleLayout({ breaks }, Color.blue)],
  ['an alignment guide', (breaks) => Color.blue.alignmentGuide('leading', () => (breaks ? oops() : 0))],
])('when %s throws', (_, make) => {
  const setUp = () => {
    const step = state(0);
    const colors = [Color.black, Color.red, Color.white];
    return { step, root: view(() => VStack({ alignment: 'leading' }, colors[step.value], make(step.value === 1)))() };
  };

  test('the stage rejects, keeps its last good picture, and recovers with the next good update', async () => {
    const { step, root } = setUp();
    const stage = await stageOf(root);
    const good = stage.pixels();
    step.value = 1;
    await expect(stage.advance(0.1)).rejects.toThrow('oops');
    await stage.advance(0.1);
    expect(difference(stage.pixels(), good).largest).toBe(0);
    step.value = 2;
    await stage.advance(0);
    expect(pixelAt(stage.pixels(), 5, 5)).toEqual([255, 255, 255, 255]);
  });

  test('onError hears of it once, and another stage goes on', async () => {
    const { step, root } = setUp();
    const onError = vi.fn();
    const broken = await stageOf(root, { onError });
    const other = await stageOf(view(() => (step.value ? Color.white : Color.black))());
    step.value = 1;
    await broken.advance(1);
    await broken.advance(1);
    expect(onError).toHaveBeenCalledTimes(1);
    expect(pixelAt(other.pixels(), 5, 5)).toEqual([255, 255, 255, 255]);
  });
});

test('a body that throws keeps the state of the views inside it', async () => {
  const breaks = state(false);
  let width = state(0);
  const Inner = view(() => {
    width = useState(10);
    return Color.red.frame({ width: width.value }).accessibilityIdentifier('a');
  });
  const stage = await stageOf(view(() => (breaks.value ? oops() : Inner()))(), { onError() {} });
  width.value = 30;
  breaks.value = true;
  await stage.advance(0);
  breaks.value = false;
  expect(stage.frameOf('a').width).toBe(30);
});

test.each<[string, () => Content]>([
  ['a timer', () => Color.red.onTimer({ every: 0.6 }, oops)],
  ['an async handler', () => Color.red.onTimer({ every: 0.6 }, async () => oops())],
  ['a task', () => Color.red.task(({ sleep }) => sleep(0.6).then(oops))],
  ['a tap', () => Color.red.onTapGesture(oops)],
])('when %s throws, the step rejects after it has run to its end', async (_, body) => {
  const stage = await stageOf(view(body)());
  stage.tap({ x: 50, y: 50 });
  await expect(stage.advance(1)).rejects.toThrow('oops');
  expect(stage.time).toBe(1);
  await stage.advance(0.1);
});

test('when a completion or a custom animation throws, the error is reported and the stage settles', async () => {
  const x = state(0);
  const onError = vi.fn();
  const stage = await stageOf(view(() => Color.red.offset({ x: x.value }).accessibilityIdentifier('a'))(), { onError });
  const move = (to: number) => () => {
    x.value = to;
  };
  withAnimation(Animation.linear({ duration: 1 }), move(10), oops);
  await stage.advance(2);
  withAnimation(Animation({ animate: oops }), move(20));
  await stage.advance(2);
  expect([onError.mock.calls.length, stage.frameOf('a').x, stage.isIdle]).toEqual([2, 20, true]);
});

test('a fault in the first frame rejects createStage and renderToPNG', async () => {
  await expect(createStage(BrittleView({ breaks: true }), SIZE)).rejects.toThrow('oops');
  await expect(renderToPNG(Color.red.onAppear(oops), SIZE)).rejects.toThrow('oops');
});

describe('a mistake in a body names the call, the value and the view', () => {
  const shared = state(0);
  const loosely = (value: unknown) => value as never;

  test.each<[() => unknown, string]>([
    [() => Circle().frame({ width: Number.NaN }), 'frame: width is NaN'],
    [
      () => Circle().frame({ height: Infinity }),
      'frame: height is Infinity. Pass a finite number. To fill the space, use maxWidth',
    ],
    [() => Color.red.offset({ x: -Infinity }), 'offset: x is -Infinity'],
    [() => Animation.easeIn({ duration: -1 }), 'Animation.easeIn: duration is -1'],
    [() => Color('reddish'), "Color: 'reddish' is not a colour"],
    [() => Path('M0 0 L5'), "Path: 'M0 0 L5'"],
    [() => Circle().frame(loosely({ widht: 4 })), "frame: there is no option 'widht'. Use one of: width, height"],
    [() => HStack(loosely({ alignment: 'middle' })), "HStack: alignment is 'middle'. Pass one of 'top'"],
    [() => Rectangle().fill(loosely('red')), "fill: the style is 'red'"],
    [() => VStack(loosely(Circle)), 'VStack: a function is not a view. Call it'],
    [() => VStack(loosely('hello')), "VStack: 'hello' is not a view. Wrap it in Text()"],
    [() => Text(loosely(shared)), 'For a state, pass its .value'],
    [() => Circle().animation(Animation.default, { value: shared }), "Pass the state's .value"],
    [() => withAnimation(loosely(Animation.easeIn), () => {}), 'withAnimation: the animation is a function'],
    [() => ForEach([1, 2, 1], () => Color.red), 'ForEach: the id 1 occurs twice'],
    [() => ForEach([{ name: 'a' }], () => Color.red), "ForEach: item 0, { name: 'a' }, has no id"],
    [() => Object.assign(shared, { value: 7 }), 'state.value: it was set to 7 inside a body'],
  ])('%#: %s', async (mistake, message) => {
    const Culprit = view(function Culprit() {
      return mistake() as Content;
    });
    const error = await createStage(VStack(Culprit()), SIZE).catch((thrown) => thrown);
    expect(error.message).toContain(message);
    expect(error.message).toMatch(/\n {2}in the view Culprit\d* defined at faults\.test\.ts:\d+$/);
  });

  test.each<[string, (flag: boolean) => unknown, string]>([
    ['another hook', (flag) => (flag ? useClock() : useState(0)), 'useClock: hook 1 was useState in the last run'],
    ['one more', (flag) => flag && useState(0), 'useState: hook 1 was not called in the last run'],
    ['one fewer', (flag) => flag || useState(0), 'useState: hook 1 was called before but not in this run'],
  ])('a changed hook order: %s', async (_, hooks, message) => {
    const flag = state(false);
    const stage = await stageOf(view(() => void hooks(flag.value))());
    flag.value = true;
    await expect(stage.advance(0)).rejects.toThrow(message);
  });
});

test('calls on a stage check their arguments, and refuse a disposed stage', async () => {
  const stage = await stageOf(Color.red);
  await expect(stage.advance(-1)).rejects.toThrow('stage.advance: the step is -1');
  expect(() => stage.frameOf('nobody')).toThrow("stage.frameOf: no view has the identifier 'nobody'");
  expect(() => stage.tap({ x: Number.NaN, y: 0 })).toThrow('stage.tap: the point is { x: NaN, y: 0 }');
  expect(() => useState(0)).toThrow('useState: it was called outside a body');
  stage.dispose();
  expect(() => stage.pixels()).toThrow('stage.pixels: the stage has been disposed');
  await expect(createStage(Color.red)).rejects.toThrow('createStage: the stage has no size');
});
