import fc from 'fast-check';
import { expect, test } from 'vitest';
import { areSurelyDistinct } from '../../src/tree/distinct-ids.js';

test('no list with a repeated or a missing id passes', () => {
  const id = fc.constantFrom(...'abcdef', 1, 2, Number.NaN);
  const property = fc.property(fc.array(fc.option(id, { nil: undefined })), fc.uniqueArray(id), (ids, before) => {
    if (areSurelyDistinct(ids, before)) expect(new Set([...ids, undefined]).size).toBe(ids.length + 1);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('insertions, removals and moves in a long list need no set', () => {
  const before = Array.from({ length: 1000 }, (_, index) => `id ${index}`);
  const edits = [before.toSpliced(5, 300).toSpliced(600, 0, 'new'), [before[999], ...before.slice(0, -1)]];
  expect(edits.map((ids) => areSurelyDistinct(ids, before))).toEqual([true, true]);
});
