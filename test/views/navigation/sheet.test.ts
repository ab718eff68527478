import 'kinetree/testing';
import {
  Binding,
  Button,
  Color,
  EnvironmentValues,
  environmentKey,
  ForEach,
  List,
  NavigationLink,
  NavigationStack,
  ScrollView,
  state,
  Text,
  useDismiss,
  useEnvironment,
  VStack,
  view,
} from 'kinetree';
import { expect, test } from 'vitest';
import { at, drag, focusOf, press, readOut, recorder, tapOn } from '../../input/drive.js';
import { boxOf, pixelAt, stageOf } from '../../support/stages.js';

const SIZE = { width: 200, height: 300, background: Color.white };

async function openStage(content = Color.red, options = {}) {
  const [log, note] = recorder();
  const isPresented = state(false);
  const opener = Button('Open', () => isPresented.toggle())
    .frame({ width: 80, height: 30 })
    .clipped();
  const presenter = opener.sheet({ isPresented, onDismiss: note('dismissed'), ...options }, () =>
    content.accessibilityIdentifier('card'),
  );
  const stage = await stageOf(VStack(presenter), SIZE);
  press(stage, 'Tab', 'Enter');
  await stage.advance(2);
  return { stage, log, isPresented, top: () => boxOf(stage, 'card')[1] };
}

test('a sheet slides up over the whole stage, from inside a small clipped view', async () => {
  const isPresented = state(false);
  const card = VStack(Text('Settings').font('title'), Color.orange).padding().accessibilityIdentifier('card');
  const stage = await stageOf(Text('Behind').clipped().sheet({ isPresented }, card), SIZE);
  isPresented.value = true;
  await stage.advance(0.1);
  const turn = (0.1 * 2 * Math.PI) / 0.4;
  expect(stage.frameOf('card').y).toBeCloseTo(10 + 300 * (1 + turn) * Math.exp(-turn), 1);
  await expect(stage).toMatchGolden({ name: 'rising' });
  await stage.advance(2);
  expect([boxOf(stage, 'card'), stage.isIdle]).toEqual([[0, 10, 200, 290], true]);
});

test('a short slow drag moves the card and lets it spring back', async () => {
  const { stage, isPresented, top } = await openStage();
  await drag(stage, [100, 50], [100, 130], { seconds: 2, holds: true });
  expect(top()).toBe(90);
  stage.pointer('up', at(100, 130));
  await stage.advance(2);
  expect([top(), isPresented.value]).toEqual([10, true]);
});

test.each([
  ['a long drag', 220, 2],
  ['a flick', 110, 0.05],
])('%s dismisses it from where it is, and onDismiss runs once it has gone', async (_, to, seconds) => {
  const { stage, log, isPresented, top } = await openStage();
  await drag(stage, [100, 50], [100, to], { seconds });
  expect([isPresented.value, top(), log]).toEqual([false, to - 40, []]);
  await stage.advance(0.05);
  expect(top()).toBeGreaterThan(to - 30);
  await stage.advance(2);
  expect(log).toEqual(['dismissed']);
  isPresented.value = true;
  await stage.advance(2);
  expect(top()).toBe(10);
});

test('a cancelled drag, and a binding that refuses, leave it open', async () => {
  const { stage, top } = await openStage(Color.red, { isPresented: Binding.constant(true) });
  await drag(stage, [100, 50], [100, 250], { holds: true });
  stage.pointer('cancel', at(100, 250));
  await stage.advance(2);
  expect(top()).toBe(10);
  await drag(stage, [100, 50], [100, 250]);
  await stage.advance(2);
  expect(top()).toBe(10);
});

test('a scroll view inside takes a drag down until it is at its top', async () => {
  const { stage, isPresented } = await openStage(ScrollView(Color.red.frame({ height: 2000 })));
  stage.scroll(at(100, 100), { y: 200 });
  await drag(stage, [100, 50], [100, 250], { seconds: 2 });
  await stage.advance(3);
  expect(isPresented.value).toBe(true);
  await drag(stage, [100, 50], [100, 250]);
  expect(isPresented.value).toBe(false);
});

test('it turns round at any moment without a jump', async () => {
  const { stage, log, isPresented, top } = await openStage();
  for (let turn = 0; turn < 4; turn++) {
    const before = top();
    isPresented.toggle();
    await stage.advance(0);
    expect(top()).toBeCloseTo(before, 2);
    await stage.advance(0.1);
  }
  await stage.advance(2);
  expect([top(), log]).toEqual([10, []]);
});

test('a card that closes under the finger opens again at the top', async () => {
  const { stage, isPresented, top } = await openStage();
  await drag(stage, [100, 50], [100, 100], { holds: true });
  isPresented.value = false;
  await stage.advance(2);
  stage.pointer('up', at(100, 100));
  isPresented.value = true;
  await stage.advance(2);
  expect(top()).toBe(10);
  await drag(stage, [100, 50], [100, 250]);
  expect(isPresented.value).toBe(false);
});

test('it is a dialog that takes the focus and hides what is behind, and Escape gives the focus back', async () => {
  const { stage } = await openStage(
    VStack(
      Text('Settings'),
      Button('Save', () => {}),
    ),
  );
  expect(readOut(stage)).toEqual(['button: Close', 'dialog: Settings', 'text: Settings', 'button: Save']);
  expect(focusOf(stage)).toBe('dialog: Settings');
  press(stage, 'Tab');
  expect(focusOf(stage)).toBe('button: Save');
  press(stage, 'Escape');
  expect([readOut(stage), focusOf(stage)]).toEqual([['button: Open'], 'button: Open']);
});

test('a tap on the card goes nowhere, and one above it dismisses it', async () => {
  const { stage, isPresented } = await openStage(Text('Small'));
  stage.tap(at(100, 150));
  expect(isPresented.value).toBe(true);
  stage.tap(at(100, 4));
  expect(isPresented.value).toBe(false);
});

test('the content of an item inherits the environment, follows the item and can dismiss itself', async () => {
  const unit = environmentKey('');
  const item = state(null);
  const Card = view(({ size }) =>
    Button(`${size} ${useEnvironment(unit)}`, useDismiss()).accessibilityIdentifier('card'),
  );
  const presenter = Color.blue.sheet({ item }, Card).environment(unit, 'cm');
  const stage = await stageOf(presenter.environment(EnvironmentValues.words, { close: 'Zu' }), SIZE);
  for (const value of [
    { id: 1, size: 3 },
    { id: 1, size: 4 },
    { id: 2, size: 5 },
  ]) {
    item.value = value;
    await stage.advance(2);
    expect(readOut(stage)).toEqual(['button: Zu', `dialog: ${value.size} cm`, `button: ${value.size} cm`]);
  }
  tapOn(stage, 'card');
  expect(item.value).toBe(null);
});

test('Escape closes the innermost thing first: a page, then a second sheet, then the first', async () => {
  const second = state(false);
  const stack = NavigationStack(NavigationLink('Go', { destination: Text('Deep') }));
  const { stage, isPresented } = await openStage(Text('First').sheet({ isPresented: second }, stack));
  second.value = true;
  await stage.advance(2);
  press(stage, 'Tab', 'Enter');
  expect(readOut(stage)).toContain('text: Deep');
  const states = [1, 2, 3].map(() => {
    press(stage, 'Escape');
    return [second.value, isPresented.value];
  });
  expect(states).toEqual([
    [true, true],
    [false, true],
    [false, false],
  ]);
});

test('a row of a list may present one, which goes with the row', async () => {
  const [rows, isPresented] = [state(50), state(false)];
  const row = (index) =>
    index ? Text('Row') : Text('First').sheet({ isPresented }, Color.red.accessibilityIdentifier('card'));
  const stage = await stageOf(view(() => List(ForEach(rows.value, row)))(), SIZE);
  isPresented.value = true;
  await stage.advance(2);
  expect(boxOf(stage, 'card')).toEqual([0, 10, 200, 290]);
  rows.value = 0;
  await stage.advance(2);
  expect(readOut(stage)).toEqual([]);
});

test('under reduced motion it fades in place', async () => {
  const isPresented = state(false);
  const stage = await stageOf(Color.blue.sheet({ isPresented }, Color.red.accessibilityIdentifier('card')), {
    ...SIZE,
    reducedMotion: true,
  });
  isPresented.value = true;
  await stage.advance(0.05);
  expect(boxOf(stage, 'card')[1]).toBe(10);
});

test('a full-screen cover reaches over the safe area, and only its own content dismisses it', async () => {
  const isPresented = state(true);
  const Cover = view(() => Button({ action: useDismiss() }, Color.red).accessibilityIdentifier('card'));
  const behind = Color.blue.ignoresSafeArea().fullScreenCover({ isPresented }, Cover());
  const stage = await stageOf(behind, { ...SIZE, safeAreaInsets: { top: 40 } });
  expect([boxOf(stage, 'card'), pixelAt(stage.pixels(), 0, 0)]).toEqual([
    [0, 40, 200, 260],
    [255, 255, 255, 255],
  ]);
  await drag(stage, [100, 5], [100, 250]);
  press(stage, 'Escape');
  expect([isPresented.value, readOut(stage)]).toEqual([true, ['dialog: ', 'button: ']]);
  tapOn(stage, 'card');
  expect(isPresented.value).toBe(false);
});

test('a header names the sheet, and a control with traits stays on it', async () => {
  const title = Text('Title').accessibilityAddTraits('isHeader');
  const { stage } = await openStage(
    VStack(
      Button('Cancel', () => {}),
      title,
    ),
  );
  expect(readOut(stage)).toEqual(['button: Close', 'dialog: Title', 'button: Cancel', 'heading: Title']);
});
