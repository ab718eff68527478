import { expect, test } from 'vitest';
import { viewTree } from '../../playground/frame/view-tree.js';
import { withModifier } from '../../playground/model/animation-data.js';
import { boxOf } from '../support/stages.js';
import { rehearse } from './rehearsal.js';

const sceneOf = (body: string, top = '') => `import * as K from 'kinetree';
import { Animation, Color, ForEach, KeyframeAnimator, LinearKeyframe, Spring, SpringKeyframe, VStack, scene, tunable, useState, withAnimation } from 'kinetree';
const dot = (x: number, id = 'dot') => Color.red.frame({ width: 10, height: 10 }).accessibilityIdentifier(id).offset({ x }); ${top}
export default scene({ width: 10, height: 100, duration: 4 }, () => {
  const x = useState(0);
  ${body}
});`;
const mover = (animation: string, top?: string) =>
  sceneOf(`return dot(x.value).onAppear(() => withAnimation(${animation}, () => { x.value = 100; }));`, top);
const listed = ({ tunables }) => tunables.map(({ label, places }) => `${label} @ ${places[0].file}:${places[0].line}`);
const linear = (duration: number) =>
  ({
    kind: 'animation',
    base: { kind: 'curve', curve: { kind: 'bezier', x1: 0, y1: 0, x2: 1, y2: 1 }, duration },
    modifiers: [],
  }) as const;

test.each([
  ['in place', mover('Animation.bouncy()'), 'x · onAppear @ scene.ts:6'],
  [
    'in a constant',
    mover('slide', 'const slide = Animation.easeIn(), unused = Animation.easeOut();'),
    'slide @ scene.ts:3',
  ],
  ['in a table', mover('M.enter', 'const M = { enter: Animation.default } as const;'), 'enter @ scene.ts:3'],
  [
    'in a function',
    mover('pop(1)', 'function pop(duration) { return Animation.snappy({ duration }); }'),
    'pop @ scene.ts:3',
  ],
  [
    'in a namespace',
    mover('M.Quick.enter', 'export namespace M { export namespace Quick { export const enter = Animation.default } }'),
    'enter @ scene.ts:3',
  ],
  ['through a namespace', mover('K.Animation.smooth()'), 'x · onAppear @ scene.ts:6'],
  ['under another name', mover('ease()', 'const { easeIn: ease } = Animation;'), 'x · onAppear @ scene.ts:6'],
  ['in an imported file', mover('glide', "import { glide } from './motion/all.js';"), 'glide @ motion/all.ts:2'],
  ['by tunable', mover("tunable('my name', Animation.easeIn())"), 'my name @ scene.ts:6'],
  [
    'by default',
    sceneOf('return dot(x.value).onAppear(() => withAnimation(() => { x.value = 100; }));'),
    'x · onAppear @ scene.ts:6',
  ],
  [
    'for a toggle',
    sceneOf(
      'const isOn = useState(false); return dot(isOn.value ? 100 : 0).onAppear(() => withAnimation(Animation.easeIn(), () => isOn.toggle()));',
    ),
    'isOn · onAppear @ scene.ts:6',
  ],
  [
    'in a modifier',
    sceneOf(
      'return dot(x.value).animation(Animation.easeIn(), { value: x.value }).onAppear(() => { x.value = 100; });',
    ),
    'x @ scene.ts:6',
  ],
])('an animation given %s is listed with its line, and can be tuned', async (_, source, line) => {
  const files = {
    'scene.ts': source,
    'motion/all.ts': "import { Animation as A } from 'kinetree';\r\nexport const glide = A.easeOut();",
  };
  const plain = await rehearse(files);
  expect(listed(plain)).toEqual([line]);
  const { stage } = await rehearse(files, { [plain.tunables[0].name]: linear(2) }, 0.5);
  expect(boxOf(stage, 'dot')[0]).toBe(25);
});

test('syntax that the frame cannot run is named', async () => {
  const source = mover('null', 'class Model { @logged size() {} }');
  await expect(rehearse({ 'scene.ts': source })).rejects.toThrow('cannot run this syntax (decorators)');
});

test("another library's Animation is left alone", async () => {
  const top = 'const Other = { Animation: { linear: () => 7 } }; const seven = Other.Animation.linear();';
  const { stage, tunables } = await rehearse({ 'scene.ts': sceneOf('return dot(seven);', top) });
  expect([boxOf(stage, 'dot')[0], tunables]).toEqual([7, []]);
});

test('a stagger is one animation, and keeps its delays when its curve is tuned', async () => {
  const body = `const row = (i) => dot(x.value, 'dot' + i).animation(Animation.easeIn().delay(i * 0.2), { value: x.value });
    return VStack(ForEach(3, row)).onAppear(() => { x.value = 100; });`;
  const files = { 'scene.ts': sceneOf(body) };
  const { tunables, runs } = await rehearse(files);
  expect(runs.map(({ delay }) => delay)).toEqual([0, 0.2, 0.4]);
  const [{ name, written }] = tunables;
  const { stage } = await rehearse(files, { [name]: { ...written, base: linear(1).base } }, 0.5);
  expect([0, 1, 2].map((i) => boxOf(stage, `dot${i}`)[0])).toEqual([50, 30, 10]);
});

test('keyframes and their springs are listed, and a lone spring is tuned where it is made', async () => {
  const body = `const hop = { x: [LinearKeyframe(10, { duration: 1 }), SpringKeyframe(90, { duration: 1, spring: Spring.bouncy() })] };
    return KeyframeAnimator({ initialValue: { x: 0 }, repeating: true }, ({ x }) => dot(x), hop);`;
  const played = await rehearse({ 'scene.ts': sceneOf(body) });
  expect(listed(played)).toEqual(['x spring 2 @ scene.ts:6', 'hop @ scene.ts:6']);
  expect(played.runs).toEqual([{ name: 'scene.ts#hop', start: 0, delay: 0, repeats: { first: 2, period: 2 } }]);

  const lone = await rehearse({
    'scene.ts': mover('Animation.spring(soft)', 'const soft = Spring({ duration: 1, bounce: 0 });'),
  });
  expect([listed(lone), lone.runs[0].name]).toEqual([['soft @ scene.ts:3'], 'scene.ts#soft']);
});

test.each([
  '[1, 2].map((x) => LinearKeyframe(x, { duration: 1 }))',
  'Array.from({ length: 2 }, (_, i) => { const x = i + 1; return LinearKeyframe(x, { duration: 1 }); })',
  '() => [LinearKeyframe(1, { duration: 1 }), LinearKeyframe(2, { duration: 1 })]',
])('the keyframes %s can be tuned', async (code) => {
  const files = {
    'scene.ts': sceneOf(`return KeyframeAnimator({ initialValue: 0, repeating: true }, (x) => dot(x), ${code});`),
  };
  const [{ name, written }] = (await rehearse(files)).tunables;
  const tuning = structuredClone(written);
  tuning.tracks[0].keyframes[0].to = [80];
  expect(boxOf((await rehearse(files, { [name]: tuning }, 0.5)).stage, 'dot')[0]).toBe(40);
});

test('a run has its start, delay, length and repeats, and follows the tuning', async () => {
  const files = { 'scene.ts': mover('Animation.linear({ duration: 1 }).repeatCount(3).speed(2).delay(0.25)') };
  const { runs, tunables } = await rehearse(files);
  const [{ name, written }] = tunables;
  expect(runs).toEqual([{ name, start: 0, delay: 0.25, end: 1.75, repeats: { first: 0.75, period: 0.5 } }]);
  const endless = await rehearse(files, { [name]: withModifier(written, { kind: 'repeat', autoreverses: true }) });
  expect(endless.runs).toEqual([{ ...runs[0], end: undefined }]);
});

test('a run is interrupted by the next on its view, and by the loss of its view, but not by what follows its end', async () => {
  const body = `const slow = Animation.linear({ duration: 1.5 }), fast = Animation.linear({ duration: 1 });
    const turn = useState(0);
    return VStack(turn.value < 4 ? dot(x.value) : null).onTimer({ every: 1 }, () => {
      if (++turn.value < 4) withAnimation(turn.value === 2 ? fast : slow, () => { x.value += 10; });
    });`;
  const { runs } = await rehearse({ 'scene.ts': sceneOf(body) });
  expect(runs.map(({ name, start, end, interrupted }) => [name, start, end, interrupted])).toEqual([
    ['scene.ts#slow', 1, 2.5, 2],
    ['scene.ts#fast', 2, 3, undefined],
    ['scene.ts#slow', 3, 4.5, 4],
  ]);
});

test('the inspector lists each view with all of its modifiers, however the engine fuses them', async () => {
  const body = `return VStack(K.Circle().fill(Color.red).padding(1).frame({ width: 8 }).offset({ x: 1 }).opacity(0.5),
    Color.red.frame({ height: 4 }).padding(1), K.Text('a').bold().padding(1).frame({ width: 9 }).position({ x: 1, y: 1 }));`;
  const { stage } = await rehearse({ 'scene.ts': sceneOf(body) });
  expect(viewTree(stage.root.box).map(({ name, modifiers }) => name + modifiers.join(''))).toEqual([
    'Scene',
    'VStack',
    'Circle.fill.padding.frame.offset.opacity',
    'Color.red.frame.padding',
    'Text.bold.padding.frame.position',
  ]);
});
