import { ContentTransition, Font, Icon, state, Text, view } from 'kinetree';
import { Heart, Star } from 'lucide';
import { expect, test } from 'vitest';
import { animate, inkOf } from '../support/animation.js';
import { difference, stageOf } from '../support/stages.js';

const large = (content, size = 40) => content.font(Font.system({ size }));

async function changing(make, first, options = {}) {
  const value = state(first);
  const stage = await stageOf(view(() => make(value.value))(), options);
  return { value, stage };
}

/** A dot low on the line and a quote high on it, whose inks can be told apart. */
const [LOW, HIGH] = ['.', "'"];

test.each([
  ['by default', (text) => text],
  ['with opacity', (text) => text.contentTransition(ContentTransition.opacity)],
  ['with interpolate', (text) => text.contentTransition(ContentTransition.interpolate)],
])('a changed string cross-fades %s', async (_, style) => {
  const { value, stage } = await changing((text) => style(large(Text(text))), LOW);
  const low = inkOf(stage);
  const high = inkOf(await stageOf(large(Text(HIGH))));
  animate(value, HIGH);
  await stage.advance(0.25);
  expect(inkOf(stage, 55) / low).toBeCloseTo(0.75, 1);
  expect(inkOf(stage, 0, 55) / high).toBeCloseTo(0.25, 1);
});

test('a string that is replaced while fading in does not brighten on its way out', async () => {
  const { value, stage } = await changing((text) => large(Text(text)), HIGH);
  const low = inkOf(await stageOf(large(Text(LOW))));
  animate(value, LOW);
  await stage.advance(0.2);
  animate(value, HIGH);
  await stage.advance(0.4);
  expect(inkOf(stage, 55) / low).toBeCloseTo(0.6 * 0.6, 1);
});

test('identity changes at once', async () => {
  const { value, stage } = await changing(
    (text) => large(Text(text)).contentTransition(ContentTransition.identity),
    LOW,
  );
  animate(value, HIGH);
  expect([inkOf(stage, 55), inkOf(stage) > 0]).toEqual([0, true]);
});

test('the same string grows to a new font size as one', async () => {
  const { value, stage } = await changing((size) => large(Text('H'), size), 20);
  animate(value, 60);
  await stage.advance(0.5);
  expect(inkOf(stage) / inkOf(await stageOf(large(Text('H'))))).toBeCloseTo(1, 1);
});

test('a text that wraps anew, or loses a span, cross-fades from what it showed', async () => {
  const spans = (isLong) => (isLong ? Text('one ', Text('two').bold()) : Text('one'));
  for (const make of [(isWide) => Text('one two').frame({ width: isWide ? 90 : 40 }), spans]) {
    const { value, stage } = await changing(make, true);
    const before = stage.pixels();
    animate(value, false);
    expect(difference(before, stage.pixels()).largest).toBe(0);
    await stage.advance(1);
    expect(difference((await stageOf(make(false))).pixels(), stage.pixels()).largest).toBe(0);
  }
});

const half = (stage, side: 0 | 1) => [...stage.pixels().data].filter((_, at) => Math.floor((at % 400) / 200) === side);

/** How far the ink's centre is from the top. */
function centreOf(stage): number {
  const { data } = stage.pixels();
  let moment = 0;
  for (let at = 3; at < data.length; at += 4) moment += (data[at] / 255) * Math.floor(at / 400);
  return moment / inkOf(stage);
}

const counter = (options) => (count) =>
  large(Text(`${count}`).monospacedDigit()).contentTransition(ContentTransition.numericText(options(count)));

test('numericText leaves the digits that stay untouched', async () => {
  const { value, stage } = await changing(
    counter(() => ({})),
    100,
  );
  const columns = () => half(stage, 0);
  const [left, right] = [columns(), half(stage, 1)];
  animate(value, 108);
  await stage.advance(0.5);
  expect(columns()).toEqual(left);
  expect(half(stage, 1)).not.toEqual(right);
});

test.each([
  ['up by default', () => ({}), 9, -1],
  ['down when it counts down', () => ({ countsDown: true }), 9, 1],
  ['up as its value rises', (value) => ({ value }), 9, -1],
  ['down as its value falls', (value) => ({ value }), 6, 1],
])('numericText rolls %s', async (_, options, next, sign) => {
  const { value, stage } = await changing(counter(options), 8);
  const rest = centreOf(stage);
  animate(value, next);
  await stage.advance(0.2);
  expect(sign * (centreOf(stage) - rest)).toBeGreaterThan(1);
});

test('an icon is replaced by shrinking, and only fades under reduced motion', async () => {
  const icon = (shape) =>
    large(Icon(shape, { filled: true })).contentTransition(ContentTransition.symbolEffect('replace'));
  const star = inkOf(await stageOf(icon(Star)));
  const shares: number[] = [];
  for (const reducedMotion of [false, true]) {
    const { value, stage } = await changing(icon, Heart, { reducedMotion });
    animate(value, Star);
    await stage.advance(0.5);
    shares.push(inkOf(stage) / star);
    await stage.advance(0.5);
    expect(inkOf(stage)).toBe(star);
  }
  // Half way, each icon is at 0.7 of its size.
  expect(shares[0] / shares[1]).toBeCloseTo(0.49, 1);
});
