import { Button, Color, state, Text, VStack, view } from 'kinetree';
import { expect, test } from 'vitest';
import { stageOf } from '../support/stages.js';

test('a button keeps the focus when another view is removed', async () => {
  const pressed: string[] = [];
  const showsHint = state(true);
  const button = Button('Save', () => pressed.push('save'));
  const stage = await stageOf(view(() => VStack(button, showsHint.value && Text('Hint')))());
  stage.key('Tab');
  showsHint.value = false;
  await stage.advance(0);
  stage.key('Enter');
  expect(pressed).toEqual(['save']);
});

test.each([
  ['top', 15],
  ['middle', 45],
  ['bottom', 75],
])('a click on the %s one of three buttons gives the keys to that one', async (name, y) => {
  const pressed: string[] = [];
  const buttons = ['top', 'middle', 'bottom'].map((own) =>
    Button({ action: () => pressed.push(own) }, Color.red.frame({ height: 30 })),
  );
  const stage = await stageOf(VStack({ spacing: 0 }, ...buttons), { height: 90 });
  stage.pointer('down', { x: 50, y });
  stage.pointer('up', { x: 50, y });
  stage.key('Enter');
  expect(pressed).toEqual([name, name]);
});
