import { expect, test } from 'vitest';
import { RENDER_HELP } from '../../src/cli/help.js';
import { readRenderArguments } from '../../src/cli/render-arguments.js';

const read = (line: string) => readRenderArguments(line.split(' '));

test.each([
  ['--width=320 --height 200.5 --scale .5', { width: 320, height: 200.5, scale: 0.5 }],
  ['--frames 3-9', { frames: { first: 3, last: 9 } }],
  ['--frames 0-0', { frames: { first: 0, last: 0 } }],
  ['--frames 3', { frames: { first: 3, last: 3 } }],
  ['--frames 3-', { frames: { first: 3 } }],
  ['--sheet --times 0,0.25 --columns 2', { sheet: true, times: [0, 0.25], columns: 2 }],
  ['--no-script --reduced-motion', { playsScript: false, reducedMotion: true }],
])('%s is understood', (flags, options) => {
  expect(read(`a.ts -o b.png ${flags}`)).toEqual({ file: 'a.ts', output: 'b.png', options });
});

test.each([
  ['a.ts -o b.png --width 12px', "--width is '12px'. Pass a number"],
  ['a.ts -o b.png --time -1', "--time is '-1'. Pass a number, 0 or more"],
  ['a.ts -o b.png --time=', "--time is ''"],
  ['a.ts -o b.png --fps', '--fps has no value'],
  ['a.ts -o b.png --background --sheet', '--background has no value'],
  ['a.ts -o b.png --background blurple', "--background is 'blurple'. Pass a CSS colour"],
  ['a.ts -o b.png --color-scheme dim', 'Pass light or dark'],
  ['a.ts -o b.png --frames 1..2', 'Pass a range such as'],
  ['a.ts -o b.png --sheet=3', '--sheet takes no value'],
  ['a.ts -o b.png --widht 3', 'There is no option --widht'],
  ['my scene.ts -o b.png', 'Quote a path with spaces'],
  ['-o b.png', 'No file is given'],
  ['a.ts', 'No output is given'],
])('%s is refused', (line, message) => {
  expect(() => read(line)).toThrow(message);
});

test("the help's examples are understood", () => {
  const examples = [...RENDER_HELP.matchAll(/^ {2}kinetree render (.*)/gm)];
  expect(examples.map(([, line]) => read(line).file)).toEqual(Array(4).fill('scene.ts'));
});
