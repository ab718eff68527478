import fc from 'fast-check';
import { LineBreaker } from 'linebreak';
import { expect, test } from 'vitest';
import { PLAIN, plainLineEnds } from '../../src/text/plain-breaks.js';

const ALPHABET = Array.from({ length: 0x2100 }, (_, code) => String.fromCharCode(code)).filter((one) =>
  PLAIN.test(one),
);
/** A character of each class that the rules tell apart. */
const KINDS = [...'a1 \xa0(})!/.-–—|"“”$%…'];

const differs = (text) =>
  String(plainLineEnds(text)) !== String(Array.from(new LineBreaker(text), ({ position }) => position));
const product = (...sets) => sets.reduce((all, set) => all.flatMap((start) => set.map((one) => start + one)), ['']);

test('the alphabet holds all printable ASCII and the letters of western and central Europe', () => {
  expect(ALPHABET.slice(0, 95).join('')).toBe(String.fromCharCode(...Array.from({ length: 95 }, (_, at) => 32 + at)));
  expect(PLAIN.test('“Žluťoučký” café — Straße, año… 5 €')).toBe(true);
  for (const other of ['日', 'e\u0301', '\u00ad', '\t', '😀']) expect(PLAIN.test(other)).toBe(false);
});

test('every character breaks as in the library beside every kind of neighbour', () => {
  expect(
    [...product(KINDS, ALPHABET, ['a', '1']), ...product(['a', '1', ' '], ALPHABET, KINDS)].filter(differs),
  ).toEqual([]);
});

test('every run of four kinds of character breaks as in the library', () => {
  expect(product(KINDS, KINDS, KINDS, KINDS).filter(differs).slice(0, 20)).toEqual([]);
});

test('random plain text breaks as in the library', () => {
  const unit = fc.oneof(fc.constantFrom(...ALPHABET), fc.constantFrom(...KINDS), fc.constantFrom(' ', '1', '.'));
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1, maxLength: 40, size: 'max' }), (text) => !differs(text)),
    { seed: 14, numRuns: 10_000 },
  );
});
