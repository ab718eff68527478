import { Circle, If, scene, state, Text, VStack, view } from 'kinetree';
import { expect, test } from 'vitest';
import { stageOf } from '../support/stages.js';

const text = Text('a');

test.each([
  [() => text.opacity(state(1)), 'opacity: the opacity is a State. Pass a finite number.'],
  [() => Text(`${state(1)} left`), 'State: it was used as a string or a number. Read its .value.'],
  [() => text.opacity(state(1) / 2), 'State: it was used as a string or a number. Read its .value.'],
  [() => If(true, text), 'If: the first branch is a view. Pass a function.'],
  [() => scene({ width: 1, height: 1, duration: 1 }, text), 'scene: the body is a view. Pass a function.'],
  [() => text.clipShape(Circle().fill()), 'clipShape: the shape is a view. Pass a shape'],
  [() => text.opacity(new ArrayBuffer(1)), 'the opacity is an ArrayBuffer.'],
  [() => text.opacity(new Date()), 'the opacity is an object of another kind.'],
  [() => VStack(3), 'VStack: 3 is not a view. Wrap it in Text().'],
  [() => text.padding(8, 16), "padding: the second argument is 16. Pass edges first, as in padding('horizontal', 8)"],
  [() => text.padding({ top: 1 }, 16), 'padding: the second argument is 16.'],
  [() => text.padding('8'), "padding: the first argument is '8'. Pass a finite number, insets such as { top: 4 }"],
])('a slip in plain JavaScript is named: %#', (slip, message) => {
  expect(slip).toThrow(message);
});

test('an async body is told where to await', async () => {
  await expect(stageOf(view(async () => text)())).rejects.toThrow(
    'view: a Promise is not a view. Make the body synchronous, and await in .task().',
  );
});
