import { Color, HStack, Text, ZStack } from 'kinetree';
import { renderToSVG } from 'kinetree/node';
import { expect, test, vi } from 'vitest';
import { loadScene, momentsOf, SCENE_NAMES } from '../../support/gallery.js';
import { CASE_SIZE, DRAWING_CASES } from '../drawing-cases.js';
import { EFFECTS, LEAVES } from '../random-views.js';
import { expectAgreement } from './agreement.js';
import { BITMAP_CASES, SIZE, VECTOR_CASES } from './cases.js';
import { useSVGReader } from './reader.js';

const read = useSVGReader();
const imagesIn = (svg: string) => svg.split('<image ').length - 1;

test.each(SCENE_NAMES)('Chromium draws the SVG of %s as its PNG', async (name) => {
  const scene = await loadScene(name);
  await expectAgreement(read, scene, { time: momentsOf(scene)[1] });
});

test('every drawing case agrees, and only those that SVG cannot express hold a bitmap', async () => {
  const withBitmaps = [];
  for (const [name, draw] of Object.entries(DRAWING_CASES))
    if (imagesIn(await expectAgreement(read, draw(true), CASE_SIZE, name)) > 0) withBitmaps.push(name);
  expect(withBitmaps).toEqual([
    'angular-gradient',
    'angular-span',
    'gradient-stroke',
    'angular-text',
    'rotation-3d',
    'mesh-gradient',
    'mesh-text',
    'canvas',
  ]);
});

test.each(Object.keys(VECTOR_CASES))('%s agrees, with no bitmap', async (name) => {
  expect(imagesIn(await expectAgreement(read, VECTOR_CASES[name], { ...SIZE, scale: 1.5 }))).toBe(0);
});

test.each(Object.keys(BITMAP_CASES))('%s agrees, with one bitmap', async (name) => {
  expect(imagesIn(await expectAgreement(read, BITMAP_CASES[name], { ...SIZE, scale: 2 }))).toBe(1);
});

test("users' text cannot break out of the file, and is its label", async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const text = `</svg><script>alert("1")</script> & ']]>`;
  const svg = await renderToSVG(Text(`${text}\uffff`), { width: 400, height: 30 });
  expect((await read(svg)).data.some(Boolean)).toBe(true);
  expect(svg).toContain('aria-label="&lt;/svg&gt;&lt;script&gt;alert(&quot;1&quot;)&lt;/script&gt; &amp; &#39;]]&gt;');
  expect(svg).not.toMatch(/<script|<text|font/);
});

test('every effect agrees on every leaf, and under another effect', async () => {
  const [leaves, names] = [Object.values(LEAVES), Object.keys(EFFECTS)];
  const ground = HStack({ spacing: 0 }, Color.mint, Color.clear, Color.brown);
  for (const [index, name] of names.entries()) {
    const outer = names[(7 * index + 3) % names.length];
    const cells = leaves.map((leaf, at) => {
      const inner = EFFECTS[name](leaf(0.6), 0.3);
      return ZStack(ground, at % 2 ? inner : EFFECTS[outer](inner, 0.6)).frame({ width: 72, height: 72 });
    });
    const size = { width: 72 * cells.length, height: 72 };
    await expectAgreement(read, HStack({ spacing: 0 }, ...cells), size, `${name} and ${outer}`);
  }
});
