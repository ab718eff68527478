import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MOST_BYTES, readLink, writeLink } from '../../playground/model/link.js';
import { sketch } from './arbitraries.js';
import { VERSION_1, VERSION_2 } from './pinned-link.js';

const RUNS = { seed: 9, numRuns: 150 };
const linkOf = (json: string) => `v1.${deflateSync(json).toString('base64url')}`;
const message = { problem: expect.stringMatching(/^This link .+\.$/) };

test('a link of version 1 reads as it did when it was written', async () => {
  expect(await readLink(VERSION_1.link)).toEqual({ sketch: VERSION_1.sketch });
});

test('a link of version 2 reads as it did, and that version is written only where version 1 would lose something', async () => {
  expect(await readLink(VERSION_2.link)).toEqual({ sketch: VERSION_2.sketch });
  const { scene, tunings, assets } = VERSION_2.sketch;
  const sketches = [VERSION_1.sketch, { scene, tunings }, { scene, tunings: {}, assets }];
  const links = await Promise.all(sketches.map(writeLink));
  expect(links.map((link) => link.slice(0, 2))).toEqual(['v1', 'v2', 'v2']);
});

test('a link is zlib-deflated JSON in base64url, as documented, and reads back whole', () =>
  fc.assert(
    fc.asyncProperty(sketch, async (given) => {
      const link = await writeLink(given);
      expect(link).toMatch(/^v1\.[\w-]+$/);
      expect(String(inflateSync(Buffer.from(link.slice(3), 'base64url')))).toBe(JSON.stringify(given));
      expect(await readLink(link)).toEqual({ sketch: given });
    }),
    RUNS,
  ));

test('a link that is cut or garbled gives a message, or else exactly what was sent', () =>
  fc.assert(
    fc.asyncProperty(sketch, fc.nat(), fc.nat(9), fc.string({ maxLength: 3 }), async (given, place, cut, noise) => {
      const link = await writeLink(given);
      const at = place % link.length;
      expect(await readLink(link.slice(0, at))).toEqual(message);
      const result = await readLink(link.slice(0, at) + noise + link.slice(at + cut));
      expect(result).toEqual('sketch' in result ? { sketch: given } : message);
    }),
    RUNS,
  ));

test('any other text, and any other JSON, gives a message', () =>
  fc.assert(
    fc.asyncProperty(fc.string({ unit: 'binary' }), fc.json(), async (text, json) => {
      for (const link of [text, `v1.${text}`, linkOf(text), linkOf(json)])
        expect(await readLink(link)).toEqual(message);
    }),
    RUNS,
  ));

test.each([
  { kind: 'number', value: '1' },
  { kind: 'constructor' },
  { kind: 'animation', base: { kind: 'custom' }, modifiers: [{ kind: 'speed', speed: 0 }] },
  { kind: 'animation', base: { kind: 'custom' }, modifiers: [{ kind: 'repeat', count: 1.5, autoreverses: true }] },
])('a tuning that the engine would refuse, %j, makes the link count as damaged', async (tuning) => {
  expect(await readLink(linkOf(JSON.stringify({ scene: 'a', tunings: { tuning } })))).toEqual(message);
});

test('a link may inflate to 1 MiB and no further, and a larger scene is refused when the link is made', async () => {
  const sized = (size: number) => ({ scene: '', tunings: {}, source: 'x'.repeat(size - 37) });
  expect(JSON.stringify(sized(100))).toHaveLength(100);
  expect(await readLink(await writeLink(sized(MOST_BYTES)))).toHaveProperty('sketch');
  expect(await readLink(linkOf(JSON.stringify(sized(MOST_BYTES + 1))))).toEqual({
    problem: expect.stringContaining('over 1 MB'),
  });
  await expect(writeLink(sized(MOST_BYTES + 1))).rejects.toThrow('too large for a link');
});

test('a link from a later version says so', async () => {
  expect(await readLink('v3.whatever')).toEqual({
    problem: expect.stringContaining('format 3, from a newer Kinetree'),
  });
});
