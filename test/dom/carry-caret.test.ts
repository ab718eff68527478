import { expect, test } from 'vitest';
import { carryCaret } from '../../src/dom/carry-caret.js';

test.each([
  ['ab|d', 'AB|D'],
  ['12x|3', '12|3'],
  ['12345|', '1234 5|'],
  ['12|5 6', '12| 56'],
  ['1,23|4,5', '12,3|45'],
  ['abc|de', 'abc|d'],
  ['abc|', '|'],
])('the caret of %s goes to %s', (typed, made) => {
  expect(carryCaret(typed.replace('|', ''), typed.indexOf('|'), made.replace('|', ''))).toBe(made.indexOf('|'));
});
