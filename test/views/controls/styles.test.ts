import 'kinetree/testing';
import {
  Binding,
  Button,
  Color,
  EnvironmentValues,
  HStack,
  Label,
  ProgressView,
  Slider,
  state,
  Text,
  Toggle,
  VStack,
} from 'kinetree';
import { Heart } from 'lucide';
import { expect, test } from 'vitest';
import { at, drag, meaningsOf, press, readOut, recorder } from '../../input/drive.js';
import { boxOf, pixelAt, stageOf } from '../../support/stages.js';

const square = (side: number) => Color.red.frame({ width: side, height: side });
const sizeOf = async (view) => boxOf(await stageOf(view.accessibilityIdentifier('it')), 'it').slice(2);

test('the built-in styles', async () => {
  const on = { isOn: Binding.constant(true) };
  const stage = await stageOf(
    VStack(
      { spacing: 12 },
      HStack(Toggle('On', on), Toggle('Off', { isOn: state(false), systemImage: Heart })).toggleStyle('button'),
      HStack(Toggle('Unseen', on).labelsHidden(), Button('Borderless', () => {}).buttonStyle('borderless')),
      HStack(['titleAndIcon', 'titleOnly', 'iconOnly'].map((style) => Label('Like', Heart).labelStyle(style))),
      Slider({ value: state(0.25), minimumValueLabel: Text('0'), maximumValueLabel: Text('9') }, Text('Unseen')),
      ProgressView({ value: 0.3, label: Text('Copying'), currentValueLabel: Text('30%') }),
    ).padding(),
    { width: 240, height: 250, background: Color.white },
  );
  await expect(stage).toMatchGolden({ name: 'styles' });
});

test('a hidden label takes no room, and is still read out', async () => {
  const toggle = Toggle('Sound', { isOn: state(true) }).labelsHidden();
  expect(await sizeOf(toggle)).toEqual([51, 31]);
  const progress = ProgressView('Copying', { value: 0.5 }).labelsHidden();
  expect(await sizeOf(progress)).toEqual([100, 4]);
  const stage = await stageOf(VStack(toggle, progress, Slider({ value: state(0), label: Text('Volume') })));
  expect(readOut(stage)).toEqual(['switch: Sound', 'progressbar: Copying', 'slider: Volume']);
});

test('a toggle in the button style is a pressed button, which a tap or a key flips', async () => {
  const isOn = state(false);
  const toggle = Toggle({ isOn }, square(10)).toggleStyle('button');
  expect(await sizeOf(toggle)).toEqual([34, 24]);
  const stage = await stageOf(toggle);
  stage.tap(at(35, 50));
  await stage.advance(1);
  expect(meaningsOf(stage)).toMatchObject([{ role: 'button', states: { pressed: true } }]);
  expect(pixelAt(stage.pixels(), 38, 50)[3]).toBe(51);
  press(stage, 'Tab', ' ');
  expect(isOn.value).toBe(false);
});

test("a toggle's own style supplies the look and the gesture, and keeps the role and the keys", async () => {
  const isOn = state(false);
  const checkbox = ({ label, isOn }) => label.opacity(isOn.value ? 1 : 0.5).onTapGesture(() => isOn.toggle());
  const stage = await stageOf(Toggle('Done', { isOn }).toggleStyle(checkbox));
  stage.tap(at(50, 50));
  expect(meaningsOf(stage)).toMatchObject([{ role: 'switch', label: 'Done', states: { checked: true } }]);
  press(stage, 'Tab', 'Enter');
  expect(isOn.value).toBe(false);
});

test('a style may dress up the control that it is given', async () => {
  const padded = (control) => (configuration) => control(configuration).padding(5);
  expect(await sizeOf(Toggle({ isOn: state(true) }).toggleStyle(padded(Toggle)))).toEqual([100, 41]);
  expect(await sizeOf(Label(square(10), square(20)).labelStyle(padded(Label)))).toEqual([48, 30]);
  expect(await sizeOf(ProgressView({ value: 1, total: 4 }).progressViewStyle(padded(ProgressView)))).toEqual([100, 14]);
});

test.each([
  ['automatic', [38, 20]],
  ['titleAndIcon', [38, 20]],
  ['titleOnly', [10, 10]],
  ['iconOnly', [20, 20]],
  [({ title, icon }) => VStack({ spacing: 0 }, icon, title), [20, 30]],
])('a label in the style %s', async (style, size) => {
  expect(await sizeOf(Label({ title: square(10), icon: square(20) }).labelStyle(style))).toEqual(size);
});

test('a button that shows only its icon is named by its title', async () => {
  const stage = await stageOf(Button('Like', { systemImage: Heart }, () => {}).labelStyle('iconOnly'));
  expect(readOut(stage)).toEqual(['button: Like']);
});

test("a progress view's style is given the fraction, and a total of 0 is none done", async () => {
  const fractions = [];
  const style = ({ fractionCompleted }) => void fractions.push(fractionCompleted);
  const all = [ProgressView({ value: 3, total: 4 }), ProgressView(), ProgressView({ value: 0, total: 0 })];
  await stageOf(VStack(all).progressViewStyle(style));
  expect(fractions).toEqual([0.75, null, 0]);
  expect(await sizeOf(all[0].progressViewStyle('circular'))).toEqual([20, 20]);
  expect(await sizeOf(all[1].progressViewStyle('linear'))).toEqual([100, 4]);
});

test("a button takes its action and label in each of SwiftUI's orders, and each role", async () => {
  const [log, note] = recorder();
  const roles = [];
  const stage = await stageOf(
    VStack(
      Button(note('a'), Text('A')),
      Button(note('b'), { label: Text('B') }),
      Button({ action: note('c'), label: Text('C'), role: null }),
      Button('D', { role: 'cancel' }, note('d')),
    ).buttonStyle(({ label, role, isCancel }) => {
      roles.push(isCancel || role);
      return label;
    }),
  );
  expect(roles).toEqual([undefined, undefined, undefined, true]);
  expect(readOut(stage)).toEqual(['button: A', 'button: B', 'button: C', 'button: D']);
  for (const _ of 'abcd') press(stage, 'Tab', 'Enter');
  expect(log).toEqual(['a', 'b', 'c', 'd']);
});

test('a slider laid out right to left grows to the left, by drag and by key', async () => {
  const value = state(0);
  const slider = Slider({ value, in: [0, 100] }).environment(EnvironmentValues.layoutDirection, 'rightToLeft');
  const stage = await stageOf(slider, { width: 128 });
  await drag(stage, [114, 50], [84, 50]);
  expect(value.value).toBe(30);
  press(stage, 'ArrowLeft', 'ArrowUp');
  expect(value.value).toBe(40);
});

test('an unknown style is refused with the known ones', () => {
  expect(() => Text('a').toggleStyle('checkbox')).toThrow("Pass one of 'automatic', 'switch', 'button', or a function");
});
