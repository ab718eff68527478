import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileNameFromTest, fileNameOf } from '../../src/testing/file-names.js';

// Users' goldens are found by these names, so none may ever change. The digests come from sha256sum.
test.each([
  ['half-way-2', 'half-way-2.png'],
  ['Half way', 'half-way_b024b6c9fa.png'],
  ['../a.diff', 'a-diff_26e804b340.png'],
  ['nul', 'nul_3422a2effa.png'],
  ['Été', 'ete_ee78805cf1.png'],
  ['円', '_2a64477ddf.png'],
  ['a'.repeat(60), `${'a'.repeat(60)}.png`],
  ['a'.repeat(61), `${'a'.repeat(60)}_813662a26c.png`],
])('the name %s is stored as %s', (name, file) => {
  expect(fileNameOf(name)).toBe(file);
});

test.each([
  [['Ring', 'fills up'], 1, 1, 'ring-fills-up_b18044a107.png'],
  [['Ring', 'fills up'], 1, 2, 'ring-fills-up_b18044a107-2.png'],
  [['Ring', 'fills up'], 2, 1, 'ring-fills-up_f8d7e4c710.png'],
  [['Ring fills up'], 1, 1, 'ring-fills-up_7b6504854d.png'],
])('the titles %j, as twin %d and golden %d, are stored as %s', (titles, twin, ordinal, file) => {
  expect(fileNameFromTest(titles, twin, ordinal)).toBe(file);
});

test('any text gives a short name of safe characters, and different texts give different names', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 300 }),
    fc.string({ unit: fc.constantFrom(...'aA -_/.é') }),
  );
  fc.assert(
    fc.property(fc.uniqueArray(text, { maxLength: 40 }), (texts) => {
      const names = texts.flatMap((one) => [
        fileNameOf(one),
        fileNameFromTest([one], 1, 1),
        fileNameFromTest([one], 1, 2),
      ]);
      expect(names.filter((name) => !/^[a-z0-9_][a-z0-9_-]{0,72}\.png$/.test(name))).toEqual([]);
      expect(new Set(names).size).toBe(names.length);
    }),
  );
});
