import * as K from 'kinetree';
import { shimmer } from 'kinetree/effects';
import { expect, test, vi } from 'vitest';
import { stageOf } from '../support/stages.js';

const { red } = K.Color;
const stack = K.VStack();
const RECT = { x: 0, y: 0, width: 4, height: 4 };
const act = () => {};

test.each([
  ['frame', (...extra) => stack.frame({ width: 1 }, ...extra)],
  ['position', (...extra) => stack.position({ x: 1 }, ...extra)],
  ['fixedSize', (...extra) => stack.fixedSize({ horizontal: true }, ...extra)],
  ['hidden', (...extra) => stack.hidden(...extra)],
  ['scaledToFit', (...extra) => stack.scaledToFit(...extra)],
  ['Color', (...extra) => K.Color('sRGB', { red: 1, green: 0, blue: 0 }, ...extra)],
  ['border', (...extra) => stack.border(red, { width: 1 }, ...extra)],
  ['background', (...extra) => stack.background(red, { in: K.Circle() }, ...extra)],
  ['onChange', (...extra) => stack.onChange({ watched: 1 }, act, ...extra)],
  ['onTapGesture', (...extra) => stack.onTapGesture(act, ...extra)],
  ['tracking', (...extra) => K.Text('a').tracking(1, ...extra)],
  ['foregroundStyle', (...extra) => K.Text('a').foregroundStyle(red, ...extra)],
  ['opacity', (...extra) => stack.opacity(1, ...extra)],
  ['opacity', (...extra) => red.opacity(1, ...extra)],
  ['offset', (...extra) => stack.offset({ x: 1 }, ...extra)],
  ['offset', (...extra) => K.Circle().offset({ x: 1 }, ...extra)],
  ['stroke', (...extra) => K.Circle().stroke(red, { lineWidth: 1 }, ...extra)],
  ['path.addRoundedRect', (...extra) => K.Path().addRoundedRect(RECT, { cornerRadius: 1 }, ...extra)],
  ['RoundedRectangle', (...extra) => K.RoundedRectangle({ cornerRadius: 1 }, ...extra)],
  ['Font.system', (...extra) => K.Font.system({ size: 9 }, ...extra)],
  ['Animation.easeIn', (...extra) => K.Animation.easeIn({ duration: 1 }, ...extra)],
  ['Animation.timingCurve', (...extra) => K.Animation.timingCurve(0, 0, 1, 1, { duration: 1 }, ...extra)],
  ['Transition.move', (...extra) => K.Transition.move({ edge: 'top' }, ...extra)],
  ['shimmer', (...extra) => shimmer({ active: true }, ...extra)],
])('%s refuses options that it would drop (%#)', (name, call) => {
  expect(call).not.toThrow();
  expect(() => call({ alignment: 'top' })).toThrow(`${name}: { alignment: 'top' } is one argument too many`);
});

test('an object that is a value, or is empty, is not refused', () => {
  const value = { a: 1 };
  expect(() => stack.environment(K.environmentKey(value), value).id(value).opacity(1, {})).not.toThrow();
});

test('functions can still be passed by name to map and ForEach', async () => {
  const warn = vi.spyOn(console, 'warn');
  const items = [{ id: 1, width: 2 }];
  expect(items.map(K.Circle)).toEqual([K.Circle()]);
  expect([{ cornerRadius: 1 }].map(K.RoundedRectangle)).toEqual([K.RoundedRectangle({ cornerRadius: 1 })]);
  expect(['M0 0 L1 1'].map(K.Path).map(String)).toEqual(['M0 0 L1 1']);
  await stageOf(K.VStack(K.ForEach(items, K.Ellipse), K.ForEach(items, K.Divider)));
  expect(warn).not.toHaveBeenCalled();
});

test('a view without parameters refuses drawing options, and warns once of other data', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(act);
  expect(() => K.Circle({ radius: 5 })).toThrow('Circle: it takes no options, and was given { radius: 5 }');
  expect(() => K.Divider({ color: red, height: 2 })).toThrow('Divider: it takes no options');
  const item = { kind: 'dot', color: 'red' };
  expect([K.Circle(item), K.Rectangle(item)]).toEqual([K.Circle(), K.Rectangle()]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Circle: it takes no options')]]);
});
