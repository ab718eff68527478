import 'kinetree/testing';
import { Button, Color, HStack, ProgressView, ScrollView, Slider, state, TextField, Toggle, VStack } from 'kinetree';
import { describe, expect, test } from 'vitest';
import { at, drag, recorder } from '../../input/drive.js';
import { boxOf, pixelAt, stageOf } from '../../support/stages.js';

const BLUE = [0, 122, 255, 255];

describe('Button', () => {
  const buttonStage = (action) =>
    stageOf(
      Button({ action })
        .buttonStyle(({ isPressed }) => (isPressed ? Color.black : Color.blue))
        .frame({ width: 20, height: 20 }),
    );

  test('is pressed while the pointer is within 24 points of it, and fires only if let go there', async () => {
    const [log, note] = recorder();
    const stage = await buttonStage(note('fired'));
    const isPressedAfter = (event, x) => {
      stage.pointer(event, at(x, 50));
      return pixelAt(stage.pixels(), 50, 50)[2] === 0;
    };
    const steps = [
      ['down', 50],
      ['move', 85],
      ['move', 83],
      ['up', 83],
      ['down', 50],
      ['up', 85],
    ];
    expect(steps.map(([event, x]) => isPressedAfter(event, x))).toEqual([true, false, true, false, true, false]);
    expect(log).toEqual(['fired']);
  });

  test('shows a ring for the keyboard and not for the mouse, and takes Enter and Space', async () => {
    const [log, note] = recorder();
    const stage = await buttonStage(note('fired'));
    await drag(stage, [50, 50], [50, 50]);
    expect(pixelAt(stage.pixels(), 50, 36)[3]).toBe(0);
    for (const key of ['Enter', ' ', 'x']) stage.key(key);
    expect(pixelAt(stage.pixels(), 50, 36)).toEqual(BLUE);
    expect(log).toHaveLength(3);
  });

  test('reports an async action that fails, also from the keyboard', async () => {
    const stage = await buttonStage(() => Promise.reject(new Error('Offline')));
    for (const key of ['Tab', 'Enter']) stage.key(key);
    await new Promise((resolve) => setImmediate(resolve));
    await expect(stage.advance(0)).rejects.toThrow('Offline');
  });
});

test('Tab goes in reading order, past what is disabled or hidden', async () => {
  const [log, note] = recorder();
  const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((name) => Button(name, note(name)));
  const stage = await stageOf(VStack(a.zIndex(1), b.disabled(true), c.accessibilityHidden(true), d));
  for (const key of ['Tab', 'Tab', 'Shift+Tab']) for (const one of [key, 'Enter']) stage.key(one);
  expect(log).toEqual(['a', 'd', 'a']);
});

test('a Toggle is 51 × 31, and flips by tap and by Space', async () => {
  const isOn = state(false);
  const stage = await stageOf(Toggle({ isOn }).accessibilityIdentifier('toggle'), { width: 51, height: 31 });
  expect(boxOf(stage, 'toggle')).toEqual([0, 0, 51, 31]);
  stage.tap(at(25, 15));
  await stage.advance(1);
  expect([isOn.value, pixelAt(stage.pixels(), 8, 15), pixelAt(stage.pixels(), 36, 15)]).toEqual([
    true,
    [52, 199, 89, 255],
    [255, 255, 255, 255],
  ]);
  for (const key of ['Tab', ' ']) stage.key(key);
  expect(isOn.value).toBe(false);
});

describe('Slider', () => {
  // The knob is 28 wide, so its centre travels the 100 points from 14 to 114.
  const SIZE = { width: 128, height: 28 };

  test('keeps the grip on its knob, stays in range and tells of editing', async () => {
    const [value, edits] = [state(0.5), []];
    const stage = await stageOf(Slider({ value, onEditingChanged: (is) => edits.push(is) }), SIZE);
    await drag(stage, [70, 14], [90, 14]);
    expect([value.value, edits]).toEqual([0.7, [true, false]]);
    await drag(stage, [84, 14], [500, 90]);
    expect(value.value).toBe(1);
  });

  test('steps by tap and by key', async () => {
    const value = state(10);
    const stage = await stageOf(Slider({ value, in: [10, 20], step: 3 }), SIZE);
    stage.tap(at(70, 14));
    const values = ['Tab', 'ArrowLeft', 'End', 'Home'].map((key) => {
      stage.key(key);
      return value.value;
    });
    expect(values).toEqual([16, 13, 19, 10]);
  });

  test('lets a finger on its track scroll, and slides if the finger goes along it', async () => {
    const value = state(0);
    const content = ScrollView(Slider({ value }).accessibilityIdentifier('slider'), Color.red.frame({ height: 500 }));
    const stage = await stageOf(content, { width: 128 });
    await drag(stage, [70, 14], [94, 14], { kind: 'touch' });
    expect(value.value).toBe(0.8);
    await drag(stage, [30, 20], [30, -10], { kind: 'touch', holds: true });
    expect([value.value, stage.frameOf('slider').y]).toEqual([0.8, -30]);
  });
});

test('a ProgressView fills its share of the bar', async () => {
  const pixels = (await stageOf(ProgressView({ value: 3, total: 4 }), { height: 4 })).pixels();
  expect([pixelAt(pixels, 72, 2), pixelAt(pixels, 76, 2)[3]]).toEqual([BLUE, 0x29]);
});

test('a TextField takes text once tapped, deletes whole characters, submits and follows isFocused', async () => {
  const [log, note] = recorder();
  const [text, isFocused] = [state(''), state(false)];
  const stage = await stageOf(TextField('Name', { text, isFocused, onSubmit: note('submit') }));
  expect(() => stage.type('a')).toThrow('no text field has the focus');
  stage.tap(at(90, 50));
  stage.type('Zoe\u0308');
  for (const key of ['Backspace', 'Enter']) stage.key(key);
  expect([text.value, isFocused.value, log]).toEqual(['Zo', true, ['submit']]);
  isFocused.value = false;
  expect(() => stage.type('a')).toThrow('no text field has the focus');
  isFocused.value = true;
  stage.type('o');
  expect(text.value).toBe('Zoo');
});

test.each(['light', 'dark'] as const)('the controls in %s', async (colorScheme) => {
  const none = () => {};
  const form = VStack(
    { spacing: 14 },
    HStack(
      { spacing: 16 },
      Button('Edit', none),
      Button('Delete', { role: 'destructive' }, none),
      Button('Plain', none).buttonStyle('plain'),
      Button('Off', none).disabled(true),
    ),
    HStack(
      Button('Cancel', none).buttonStyle('bordered'),
      Button('Save', none).buttonStyle('borderedProminent'),
      Button('Off', none).buttonStyle('borderedProminent').disabled(true),
    ),
    Toggle('Wi-Fi', { isOn: state(true) }),
    Toggle('Bluetooth', { isOn: state(false) }),
    Slider({ value: state(0.4) }),
    ProgressView('Copying', { value: 0.7 }),
    ProgressView(),
    TextField('Name', { text: state('') }),
    TextField('City', { text: state('Lisbon') }),
  ).padding();
  const stage = await stageOf(form, {
    width: 300,
    height: 390,
    scale: 2,
    colorScheme,
    background: Color.systemBackground,
  });
  for (let tab = 0; tab < 4; tab++) stage.key('Tab');
  await expect(stage).toMatchGolden({ name: colorScheme });
});
