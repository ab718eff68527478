import { expect, test } from 'vitest';
import { ProgressLine } from '../../src/cli/progress.js';

function linesOn(isTTY: boolean, columns = 80): string[] {
  const lines: string[] = [];
  const progress = new ProgressLine({ isTTY, columns, write: (text: string) => lines.push(text) > 0 });
  progress.show({ done: 1, total: 101 }, 5000);
  progress.show({ done: 26, total: 101 }, 30_000);
  progress.show({ done: 27, total: 101 }, 30_050);
  progress.erase();
  return lines;
}

test('a terminal sees the time that remains at the pace so far, and the line is erased at the end', () => {
  expect(linesOn(true)).toEqual(['\r\x1b[K█████░░░░░░░░░░░░░░░ 26/101 frames, 1:15 left', '\r\x1b[K']);
});

test('the line never wraps', () => {
  expect(linesOn(true, 27)[0]).toBe('\r\x1b[K░ 26/101 frames, 1:15 left');
});

test('a pipe sees nothing', () => {
  expect(linesOn(false)).toEqual([]);
});
