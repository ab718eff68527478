import {
  Color,
  type Content,
  EnvironmentValues,
  ForEach,
  Group,
  HStack,
  If,
  modifier,
  state,
  TimelineView,
  Transition,
  useState,
  VStack,
  view,
  ZStack,
} from 'kinetree';
import { expect, test, vi } from 'vitest';
import { alphaAt, animate, holdings, inkOf, linear, square } from '../support/animation.js';
import { boxOf, difference, pixelAt, stageOf } from '../support/stages.js';

const card = Color.black.frame({ width: 40, height: 20 }).accessibilityIdentifier('a');
const REST = [30, 40, 40, 20];

async function toggled(content: () => Content, isShownFirst = false, options = {}) {
  const isShown = state(isShownFirst);
  const stage = await stageOf(view(() => ZStack(isShown.value && content()))(), options);
  return { isShown, stage };
}

/** The card's frame, and the alpha at its centre. */
function look(stage) {
  const [x, y, width, height] = boxOf(stage, 'a');
  return [x, y, width, height, alphaAt(stage, Math.floor(x + width / 2), Math.floor(y + height / 2))].map(Math.round);
}

const shifted = modifier((content, { x }: { x: number }) => content.offset({ x }));
const OFFSETS = { willAppear: -20, identity: 0, didDisappear: 40 };

const CASES: [string, Transition | null, number[], number[]][] = [
  ['the default', null, [...REST, 128], [...REST, 128]],
  ['opacity', Transition.opacity, [...REST, 128], [...REST, 128]],
  ['scale', Transition.scale(), [40, 45, 20, 10, 255], [40, 45, 20, 10, 255]],
  [
    'scale about an anchor',
    Transition.scale(2, { anchor: 'topLeading' }),
    [30, 40, 60, 30, 255],
    [30, 40, 60, 30, 255],
  ],
  ['move', Transition.move({ edge: 'bottom' }), [30, 50, 40, 20, 255], [30, 50, 40, 20, 255]],
  ['slide', Transition.slide, [10, 40, 40, 20, 255], [50, 40, 40, 20, 255]],
  ['push', Transition.push({ from: 'top' }), [30, 30, 40, 20, 128], [30, 50, 40, 20, 128]],
  ['offset', Transition.offset({ x: 8, y: -20 }), [34, 30, 40, 20, 255], [34, 30, 40, 20, 255]],
  [
    'an offset inside a scale',
    Transition.offset({ x: 40 }).combined(Transition.scale()),
    [50, 45, 20, 10, 255],
    [50, 45, 20, 10, 255],
  ],
  [
    'asymmetric',
    Transition.asymmetric({ insertion: Transition.slide, removal: Transition.opacity }),
    [10, 40, 40, 20, 255],
    [...REST, 128],
  ],
  [
    'modifier',
    Transition.modifier({ active: shifted({ x: 20 }), identity: shifted({ x: 0 }) }),
    [40, 40, 40, 20, 255],
    [40, 40, 40, 20, 255],
  ],
  [
    'a custom one',
    Transition((content, phase) => content.offset({ x: OFFSETS[phase] })),
    [20, 40, 40, 20, 255],
    [50, 40, 40, 20, 255],
  ],
  [
    'a custom one with a container',
    Transition((content, phase) => ZStack(content).offset({ x: OFFSETS[phase] })),
    [20, 40, 40, 20, 255],
    [50, 40, 40, 20, 255],
  ],
];

test.each(CASES)('%s is half way in and half way out where it should be', async (_, transition, entering, leaving) => {
  const { isShown, stage } = await toggled(() => (transition ? card.transition(transition) : card));
  const empty = holdings(stage);
  animate(isShown, true);
  await stage.advance(0.5);
  expect(look(stage)).toEqual(entering);
  await stage.advance(0.5);
  expect(look(stage)).toEqual([...REST, 255]);
  animate(isShown, false);
  await stage.advance(0.5);
  expect(look(stage)).toEqual(leaving);
  await stage.advance(0.5);
  expect([inkOf(stage), holdings(stage)]).toEqual([0, empty]);
});

test.each(CASES)('under reduced motion %s is one plain fade', async (_, transition) => {
  const content = () => (transition ? card.transition(transition) : card);
  const { isShown, stage } = await toggled(content, false, { reducedMotion: true });
  for (const next of [true, false]) {
    animate(isShown, next);
    await stage.advance(0.5);
    expect(look(stage)).toEqual([...REST, 128]);
    await stage.advance(0.5);
  }
});

test('the environment overrides reduced motion for a part of the tree', async () => {
  const content = () =>
    card.transition(Transition.slide).environment(EnvironmentValues.accessibilityReduceMotion, false);
  const { isShown, stage } = await toggled(content, false, { reducedMotion: true });
  animate(isShown, true);
  await stage.advance(0.5);
  expect(look(stage)).toEqual([10, 40, 40, 20, 255]);
});

test.each([
  ['downUp', 0.95],
  ['upUp', 1.05],
] as const)('blurReplace %s fades, blurs by 7 and scales', async (configuration, scale) => {
  const { isShown, stage } = await toggled(() => card.transition(Transition.blurReplace(configuration)), true);
  animate(isShown, false);
  await stage.advance(0.5);
  const still = await stageOf(card.opacity(0.5).blur({ radius: 3.5 }).scaleEffect(scale));
  expect(difference(stage.pixels(), still.pixels()).largest).toBeLessThanOrEqual(1);
});

test('without an animation, or with identity, a view simply appears and disappears', async () => {
  for (const [transition, animation] of [
    [Transition.slide, null],
    [Transition.identity, linear()],
    [Transition.slide.animation(null), linear()],
  ] as const) {
    const { isShown, stage } = await toggled(() => card.transition(transition));
    animate(isShown, true, animation);
    expect(look(stage)).toEqual([...REST, 255]);
    animate(isShown, false, animation);
    expect([inkOf(stage), stage.isIdle]).toEqual([0, true]);
  }
});

test('each part of a transition may have its own animation, which needs no withAnimation', async () => {
  const transition = Transition.slide.animation(linear(2)).combined(Transition.opacity.animation(linear(1)));
  const { isShown, stage } = await toggled(() => card.transition(transition));
  isShown.value = true;
  await stage.advance(0.5);
  expect(look(stage)).toEqual([0, 40, 40, 20, 128]);
  await stage.advance(2);
  isShown.value = false;
  await stage.advance(1.5);
  expect(boxOf(stage, 'a')[0]).toBe(60);
  await stage.advance(0.5);
  expect(() => stage.frameOf('a')).toThrow('no view has the identifier');
});

test('an offset in a custom transition takes the transition’s own animation', async () => {
  const transition = Transition((content, phase) => content.offset({ x: OFFSETS[phase] })).animation(linear(2));
  const { isShown, stage } = await toggled(() => card.transition(transition), true);
  isShown.value = false;
  await stage.advance(0.5);
  expect(boxOf(stage, 'a')[0]).toBe(40);
});

test('an exit that only changes the layout is waited for', async () => {
  const transition = Transition((content, phase) => content.padding('leading', phase === 'identity' ? 0 : 20));
  const { isShown, stage } = await toggled(() => card.transition(transition), true);
  animate(isShown, false);
  await stage.advance(0.5);
  expect(boxOf(stage, 'a')[0]).toBe(40);
  await stage.advance(0.5);
  expect(inkOf(stage)).toBe(0);
});

test('a view that its group drops as it turns round goes on leaving', async () => {
  const isInner = state(true);
  const { isShown, stage } = await toggled(() => Group(isInner.value && card), true);
  animate(isShown, false);
  await stage.advance(0.5);
  isInner.value = false;
  animate(isShown, true);
  await stage.advance(0.25);
  expect(alphaAt(stage)).toBe(64);
});

test('only the outermost inserted or removed view transitions', async () => {
  const { isShown, stage } = await toggled(() => VStack(card.transition(Transition.slide)));
  for (const next of [true, false]) {
    animate(isShown, next);
    await stage.advance(0.5);
    expect(look(stage)).toEqual([...REST, 128]);
    await stage.advance(0.5);
  }
});

test('a transaction inside the condition does not reach the transition, even as it turns round', async () => {
  const frozen = (transaction) => void Object.assign(transaction, { animation: null });
  const { isShown, stage } = await toggled(() => card.transaction(frozen), true);
  animate(isShown, false);
  await stage.advance(0.5);
  animate(isShown, true);
  expect(alphaAt(stage)).toBe(128);
});

test('.animation on the container plays a transition', async () => {
  const isShown = state(false);
  const stage = await stageOf(
    view(() => ZStack(isShown.value && card).animation(linear(), { value: isShown.value }))(),
  );
  isShown.value = true;
  await stage.advance(0.25);
  expect(alphaAt(stage)).toBe(64);
});

test('a removed view leaves the layout at once, and keeps its last frame', async () => {
  const isShown = state(true);
  const stage = await stageOf(view(() => HStack({ spacing: 0 }, isShown.value && square('a', 20), square('b', 20)))());
  animate(isShown, false);
  await stage.advance(0.5);
  expect([boxOf(stage, 'a')[0], boxOf(stage, 'b')[0]]).toEqual([30, 45]);
});

test.each([
  [0, [255, 255, 255, 255]],
  [1, [127, 127, 127, 255]],
])('a leaving view of zIndex %i is drawn behind its siblings unless that is higher', async (index, expected) => {
  const isShown = state(true);
  const stage = await stageOf(view(() => ZStack(Color.white, isShown.value && card.zIndex(index)))());
  animate(isShown, false);
  await stage.advance(0.5);
  expect(pixelAt(stage.pixels(), 50, 50)).toEqual(expected);
});

test.each<[string, (isOn: boolean, content) => Content]>([
  ['a condition', (isOn, content) => isOn && content.transition(Transition.slide)],
  ['a Group', (isOn, content) => Group(isOn && content, null).transition(Transition.slide)],
  [
    'an If branch',
    (isOn, content) =>
      If(
        isOn,
        () => content.transition(Transition.slide),
        () => Color.clear,
      ),
  ],
  ['a ForEach row', (isOn, content) => ForEach(isOn ? [1] : [], () => content).transition(Transition.slide)],
  ['an id', (isOn, content) => (isOn ? content : Color.clear).id(isOn).transition(Transition.slide)],
  ['an overlay', (isOn, content) => Color.clear.overlay(isOn && content.transition(Transition.slide))],
])('a component in %s turns round with its state, and starts afresh once it has gone', async (_, place) => {
  const log: string[] = [];
  const Growing = view(() => {
    const side = useState(10);
    return square('a', side.value)
      .onTapGesture(() => void Object.assign(side, { value: 20 }))
      .onAppear(() => log.push('appear'))
      .onDisappear(() => log.push('disappear'));
  });
  const isOn = state(true);
  const stage = await stageOf(view(() => ZStack(place(isOn.value, Growing())))());
  stage.tap({ x: 50, y: 50 });
  animate(isOn, false);
  await stage.advance(0.5);
  animate(isOn, true);
  expect(boxOf(stage, 'a')).toEqual([50, 40, 20, 20]);
  await stage.advance(0.5);
  expect([boxOf(stage, 'a'), log]).toEqual([[50, 40, 20, 20], ['appear']]);
  await stage.advance(0.5);
  animate(isOn, false);
  await stage.advance(1);
  isOn.value = true;
  expect([boxOf(stage, 'a'), log]).toEqual([
    [45, 45, 10, 10],
    ['appear', 'disappear', 'appear'],
  ]);
});

test('a member of a group whose exit is over comes back when the rest turn round', async () => {
  const { isShown, stage } = await toggled(
    () => Group(card.transition(Transition.opacity.animation(linear(0.2))), square('b').offset({ y: 30 })),
    true,
  );
  animate(isShown, false);
  await stage.advance(0.5);
  animate(isShown, true);
  await stage.advance(0.1);
  expect(alphaAt(stage)).toBe(128);
});

test('a member of a group that vanished at once plays its transition when the rest turn round', async () => {
  const slow = square('b').offset({ y: 30 }).transition(Transition.opacity.animation(linear()));
  const { isShown, stage } = await toggled(() => Group(card.transition(Transition.opacity), slow), true);
  isShown.value = false;
  await stage.advance(0.5);
  animate(isShown, true);
  await stage.advance(0.25);
  expect(alphaAt(stage)).toBe(64);
});

test('a view leaves by the transition it last had, and the completion waits for it', async () => {
  const [edge, done] = [state<'top' | 'bottom'>('top'), vi.fn()];
  const { isShown, stage } = await toggled(() => card.transition(Transition.move({ edge: edge.value })), true);
  edge.value = 'bottom';
  animate(isShown, false, linear(), done);
  edge.value = 'top';
  await stage.advance(0.5);
  expect([boxOf(stage, 'a')[1], done.mock.calls.length]).toEqual([50, 0]);
  await stage.advance(0.5);
  expect(done).toHaveBeenCalledOnce();
});

test('a leaving view takes no taps', async () => {
  const tap = vi.fn();
  const { isShown, stage } = await toggled(() => card.onTapGesture(tap), true);
  stage.tap({ x: 50, y: 50 });
  animate(isShown, false);
  stage.tap({ x: 50, y: 50 });
  expect(tap).toHaveBeenCalledOnce();
});

test('a leaving view goes on moving with time, but never sees the state that removed it', async () => {
  const item = state<{ side: number } | null>({ side: 20 });
  const Detail = view(() => square('b', (item.value as { side: number }).side));
  const stage = await stageOf(
    view(() =>
      ZStack(
        item.value && TimelineView('animation', ({ time }) => square('a').offset({ x: 20 * time })),
        item.value && TimelineView('animation', () => Detail()),
      ),
    )(),
  );
  animate(item, null);
  await stage.advance(0.5);
  expect([boxOf(stage, 'a')[0], boxOf(stage, 'b')[2]]).toEqual([55, 20]);
});

test('bad transitions are errors that say what to do', async () => {
  expect(() => card.transition(Transition.scale as never)).toThrow('Transition.scale()');
  expect(() => Transition.move({ edge: 'left' as never })).toThrow('leading');
  const twice = Transition((content) => ZStack(content, content));
  await expect(stageOf(card.transition(twice))).rejects.toThrow(/shows the content 2 times.*Use it once/s);
});
