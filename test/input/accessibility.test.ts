import {
  Button,
  Circle,
  Color,
  EnvironmentValues,
  HStack,
  ScrollView,
  Slider,
  state,
  Text,
  Toggle,
  VStack,
  view,
} from 'kinetree';
import { expect, test } from 'vitest';
import { pixelAt, stageOf } from '../support/stages.js';
import { focusOf, meaningsOf, press, readOut, recorder } from './drive.js';

const pair = () => HStack(Text('Ada'), Text('online'));

test.each([
  [undefined, ['text: ']],
  ['ignore', ['text: ']],
  ['combine', ['text: Ada, online']],
  ['contain', ['group: ', 'text: Ada', 'text: online']],
])('an element whose children are treated as %s', async (children, expected) => {
  const element = pair().accessibilityElement({ children });
  expect(readOut(await stageOf(element))).toEqual(expected);
  const [first] = readOut(await stageOf(element.accessibilityLabel(Text('Sta', Text('tus')))));
  expect(first).toMatch(/: Status$/);
});

test('a combined element acts as its first control', async () => {
  const isOn = state(false);
  const stage = await stageOf(HStack(Text('Wi-Fi'), Toggle({ isOn })).accessibilityElement({ children: 'combine' }));
  expect(readOut(stage)).toEqual(['switch: Wi-Fi']);
  press(stage, 'Tab', ' ');
  expect(isOn.value).toBe(true);
});

test('a hint and a value go on the control, in any order, unless they are switched off', async () => {
  const slider = Slider({ value: state(0.5) })
    .accessibilityValue('Half')
    .accessibilityLabel('Volume');
  const stage = await stageOf(slider.accessibilityHint('Louder').accessibilityValue('No', { isEnabled: false }));
  expect(meaningsOf(stage)).toMatchObject([
    { role: 'slider', label: 'Volume', value: 'Half', states: { description: 'Louder', valuenow: 0.5 } },
  ]);
});

test('traits change the role and the states, and can be taken off', async () => {
  const button = Button('Go', () => {});
  const stage = await stageOf(
    VStack(
      Text('Title').accessibilityAddTraits('isHeader'),
      button.accessibilityAddTraits(['isSelected']),
      button.accessibilityRemoveTraits('isButton').accessibilityAddTraits('isLink'),
      Text('3').accessibilityAddTraits('updatesFrequently'),
    ),
  );
  expect(meaningsOf(stage)).toMatchObject([
    { role: 'heading' },
    { role: 'button', states: { pressed: true } },
    { role: 'link' },
    { role: 'text', states: { live: 'polite' } },
  ]);
});

test('a view with a tap and the button trait takes the focus, shows a ring, and is tapped by Enter', async () => {
  const [log, note] = recorder();
  const dot = Color.red.frame({ width: 20, height: 20 }).onTapGesture(note('tap'));
  const stage = await stageOf(dot.accessibilityLabel('Dot').accessibilityAddTraits('isButton'));
  press(stage, 'Tab', 'Enter');
  expect([focusOf(stage), log]).toEqual(['button: Dot', ['tap']]);
  expect(pixelAt(stage.pixels(), 50, 36)).toEqual([0, 122, 255, 255]);
});

test('an adjustable view is a slider that the arrows step, until it is disabled', async () => {
  const [stars, isLocked] = [state(2), state(false)];
  const Rating = view(() =>
    HStack(Circle(), Circle())
      .accessibilityElement()
      .accessibilityLabel('Rating')
      .accessibilityValue(`${stars.value} stars`)
      .accessibilityAdjustableAction((direction) => {
        stars.value += direction === 'increment' ? 1 : -1;
      })
      .disabled(isLocked.value),
  );
  const stage = await stageOf(Rating());
  press(stage, 'Tab', 'ArrowUp', 'ArrowRight', 'ArrowDown');
  expect(meaningsOf(stage)).toMatchObject([{ role: 'slider', label: 'Rating', value: '3 stars' }]);
  isLocked.value = true;
  press(stage, 'ArrowUp');
  expect(stars.value).toBe(3);
});

test('an action makes a button of a view', async () => {
  const [log, note] = recorder();
  const stage = await stageOf(Text('Card').accessibilityAction(note('open')));
  press(stage, 'Tab', ' ', 'x');
  expect([readOut(stage), log]).toEqual([['button: Card'], ['open']]);
});

test('a modal view hides all else', async () => {
  const alert = VStack(
    Text('Sure?'),
    Button('Yes', () => {}),
  ).accessibilityAddTraits('isModal');
  const stage = await stageOf(
    VStack(
      Button('Behind', () => {}),
      alert,
      Text('After'),
    ),
  );
  expect(readOut(stage)).toEqual(['text: Sure?', 'button: Yes']);
});

test('the words for a scroll view come from the environment, and an unknown word is refused', async () => {
  const tall = ScrollView(Color.red.frame({ height: 500 }));
  const stage = await stageOf(tall.environment(EnvironmentValues.words, { scrollArea: 'Bildlauf' }));
  expect(readOut(stage)).toEqual(['region: Bildlauf']);
  expect(() => tall.environment(EnvironmentValues.words, { next: 'Weiter' })).toThrow("there is no option 'next'");
});
