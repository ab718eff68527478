import {
  EnvironmentValues,
  Icon,
  Image,
  SymbolEffect,
  SymbolEffectOptions,
  SymbolVariants,
  state,
  view,
} from 'kinetree';
import { Minus, Square } from 'lucide';
import { expect, onTestFinished, test } from 'vitest';
import { liveStage } from '../support/live-stage.js';
import { pixelAt, stageOf } from '../support/stages.js';

/** Its ink is 40 wide and high, round the middle of the stage. */
const block = Icon(Square, { filled: true }).resizable().frame({ width: 48, height: 48 });

/** The width and the middle of the ink on the middle row, and the opacity at the centre. */
function measure(pixels) {
  const row = Array.from({ length: 100 }, (_, x) => pixelAt(pixels, x, 50)[3]);
  const sum = row.reduce((all, alpha) => all + alpha, 0);
  const middle = row.reduce((all, alpha, x) => all + alpha * (x + 0.5), 0) / sum;
  return { width: Math.round(sum / Math.max(...row)), middle: Math.round(middle), alpha: row[50] };
}

async function play(body) {
  const { stage, shown } = await liveStage(view(body)());
  onTestFinished(() => stage.dispose());
  const after = async (seconds) => {
    await stage.advance(seconds);
    return measure(shown());
  };
  return { stage, after };
}

test('a bounce plays on each change of its value, with no body or layout, and leaves no trace', async () => {
  const count = state(0);
  const { stage, after } = await play(() => block.symbolEffect('bounce', { value: count.value }));
  expect([(await after(0.15)).width, stage.isIdle]).toEqual([40, true]);
  count.value++;
  await after(0.05);
  expect([(await after(0.1)).width, stage.stats.bodies]).toEqual([50, 0]);
  expect([(await after(0.4)).width, stage.isIdle]).toEqual([40, true]);
});

test('a second change adds to the play that is under way', async () => {
  const count = state(0);
  const { after } = await play(() => block.symbolEffect(SymbolEffect.bounce.down.byLayer, { value: count.value }));
  count.value++;
  expect((await after(0.15)).width).toBe(30);
  count.value++;
  expect((await after(0)).width).toBe(30);
  expect((await after(0.075)).width).toBe(Math.round(40 * 0.875 ** 2));
});

test('a pulse runs while it is active, fades as one, and finishes its play when it is not', async () => {
  const isActive = state(true);
  const { stage, after } = await play(() => block.symbolEffect('pulse', { isActive: isActive.value }));
  expect((await after(100.5)).alpha).toBeCloseTo(0.3 * 255, -0.4);
  isActive.value = false;
  expect((await after(0.25)).alpha).toBeCloseTo(0.65 * 255, -0.4);
  expect([(await after(0.75)).alpha, stage.isIdle]).toEqual([255, true]);
});

test('a scale is held, from the first frame, and turns back smoothly', async () => {
  const isActive = state(true);
  const { stage, after } = await play(() => block.symbolEffect('scale.up', { isActive: isActive.value }));
  expect([(await after(0)).width, stage.isIdle]).toEqual([48, true]);
  isActive.value = false;
  expect((await after(0.15)).width).toBe(44);
  isActive.value = true;
  expect([(await after(0)).width, (await after(0.3)).width]).toEqual([44, 48]);
});

test('options set the count, the speed, the pauses and the pace', async () => {
  const options = SymbolEffectOptions.repeat(2, { delay: 1 }).speed(2);
  const { stage, after } = await play(() => block.symbolEffect('pulse', { options }));
  const alphas = [];
  for (const step of [0.25, 0.5, 1, 1.5]) alphas.push(Math.round((await after(step)).alpha / 25.5));
  expect([alphas, stage.isIdle]).toEqual([[3, 10, 3, 10], true]);
  const turning = await play(() => block.symbolEffect('rotate', { options: SymbolEffectOptions.repeat('continuous') }));
  // An eighth of a turn puts the diagonal across: between corners of radius 6, it is 28·√2 + 12.
  expect((await turning.after(3.125)).width).toBeCloseTo(51.6, -0.4);
});

test('a wiggle sets out in its direction, and forward is left in a right-to-left layout', async () => {
  const middles = [];
  for (const [way, direction] of [
    ['left', 'leftToRight'],
    ['forward', 'leftToRight'],
    ['forward', 'rightToLeft'],
  ]) {
    const wiggling = block.symbolEffect(`wiggle.${way}`).environment(EnvironmentValues.layoutDirection, direction);
    middles.push((await (await play(() => wiggling)).after(0.1)).middle);
  }
  expect(middles).toEqual([47, 53, 47]);
});

test('effects add up down the tree, until they are removed', async () => {
  const widthOf = async (inner) => (await (await play(() => inner.symbolEffect('scale.up'))).after(0)).width;
  expect(await widthOf(block.symbolEffect('scale.down'))).toBe(Math.round(40 * 1.2 * 0.8));
  expect(await widthOf(block.symbolEffectsRemoved())).toBe(40);
  expect((await (await play(() => block.symbolEffect('disappear'))).after(0)).alpha).toBe(0);
});

const alphasOf = async (icon, ...points) => {
  const pixels = (await stageOf(icon.frame({ width: 96, height: 96 }), { width: 96, height: 96 })).pixels();
  return points.map(([x, y]) => pixelAt(pixels, x, y)[3]);
};

test('variants fill, enclose and strike through, and add up down the tree', async () => {
  const [square, minus] = [Icon(Square).resizable(), Icon(Minus).resizable()];
  expect(await alphasOf(square.symbolVariant('fill'), [48, 48])).toEqual([255]);
  expect(await alphasOf(Icon(Square, { filled: false }).resizable().symbolVariant('fill'), [48, 48])).toEqual([0]);
  const reset = square.environment(EnvironmentValues.symbolVariants, 'none');
  expect(await alphasOf(reset.symbolVariant('fill'), [48, 48])).toEqual([0]);
  const places = [
    [48, 6],
    [48, 25],
    [48, 48],
    [72, 48],
  ];
  expect(await alphasOf(minus.symbolVariant('circle'), ...places)).toEqual([255, 0, 255, 0]);
  for (const filled of [
    minus.symbolVariant(SymbolVariants.circle.fill),
    minus.symbolVariant(['circle']).symbolVariant('fill'),
  ])
    expect(await alphasOf(filled, ...places)).toEqual([255, 255, 0, 255]);
  expect(await alphasOf(square.symbolVariant('slash.fill'), [48, 48], [58, 48], [70, 48])).toEqual([255, 0, 255]);
});

test.each([
  [() => Image({ systemName: 'heart' }), 'Use Icon with a lucide icon'],
  [() => block.symbolEffect('pulse.up'), "symbolEffect: the effect is 'pulse.up'"],
  [() => block.symbolEffect('scale', { value: 1 }), 'Pass { isActive }'],
  [() => block.symbolEffect('bounce', { value: state(1) }), "the state's .value"],
  [() => block.symbolEffect('bounce', { options: SymbolEffectOptions.speed(-1) }), 'speed is -1'],
  [() => block.symbolVariant('filled'), "symbolVariant: the variant is 'filled'"],
])('a mistake is named: %#', (make, message) => {
  expect(make).toThrow(message);
});
