import 'kinetree/testing';
import fc from 'fast-check';
import { Image } from 'kinetree';
import { expect, test, vi } from 'vitest';
import * as packages from '../../src/node/packages.js';
import { showInNode } from '../support/hosts.js';
import { difference, pixelAt, stageOf } from '../support/stages.js';
import { quarters, sample } from './samples.js';
import { DIAGRAM, testPictures } from './suite.js';

const svgOf = (content) => Buffer.from(`<svg width="100" height="100">${content}</svg>`);
const spyOnWarnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {});

test('a diagram looks right', async () => {
  const stage = await stageOf(Image(DIAGRAM), { width: 240, height: 120, scale: 2 });
  const at = (x, y) => pixelAt(stage.pixels(), 2 * x, 2 * y).slice(0, 3);
  expect([at(145, 25), at(20, 80), at(170, 30), at(174, 30)]).toEqual([
    [204, 0, 0],
    [255, 0, 0],
    [0, 136, 255].map((level) => expect.closeTo((level + 250) / 2, -0.5)),
    [250, 250, 250],
  ]);
  await expect(stage).toMatchGolden({ name: 'diagram' });
});

testPictures(showInNode('skia'), ['webp', 'avif', 'ico']);

test('layers anywhere, at any zoom, neither end the process nor change what is in sight', async () => {
  const place = fc.oneof(fc.integer({ min: -50, max: 150 }), fc.integer({ min: -3000, max: 3000 }));
  const length = fc.constantFrom(0.5, 30, 400, 4000);
  const box = fc
    .tuple(place, place, length, length)
    .map(([x, y, w, h]) => `x="${x}" y="${y}" width="${w}" height="${h}"`);
  const leaf = fc.oneof(
    box.map((at) => `<rect ${at}/>`),
    box.map((at) => `<rect ${at} fill="url(#p)" stroke="red" stroke-width="40" opacity=".5"/>`),
    fc.tuple(place, place, place).map(([a, b, c]) => `<path d="M${a} ${b}Q${c} ${a} ${b} ${c}" marker-end="url(#m)"/>`),
  );
  const effect = fc.constantFrom(
    'opacity=".9"',
    'clip-path="url(#c)"',
    'mask="url(#k)"',
    'filter="url(#f)"',
    'transform="rotate(40)"',
    'style="mix-blend-mode:multiply"',
  );
  const groupOf = (inner) =>
    fc
      .tuple(effect, fc.array(inner, { minLength: 1, maxLength: 3 }))
      .map(([own, all]) => `<g ${own}>${all.join('')}</g>`);
  const defs = `<marker id="m"><path d="M0 0L6 3L0 6z"/></marker><clipPath id="c"><circle r="90"/></clipPath>
    <mask id="k"><rect x="900" width="9" height="9" fill="#fff" opacity=".5"/></mask><filter id="f"><feOffset dx="5"/></filter>
    <pattern id="p" width="9" height="9" patternUnits="userSpaceOnUse"><rect x="700" width="5" height="5" opacity=".5"/></pattern>`;
  const curve = '<g opacity=".9"><path d="M-971 7Q69 -971 7 69" marker-end="url(#m)"/></g>';
  const tree = groupOf(fc.oneof(leaf, groupOf(fc.oneof(leaf, groupOf(leaf)))));
  const property = fc.asyncProperty(tree, fc.constantFrom(0.04, 0.3, 1), async (content, zoom) => {
    const image = Image(svgOf(`${defs}${content}<rect width="100" height="100" fill="#0f0"/>`)).scaleEffect(zoom);
    expect(pixelAt((await stageOf(image)).pixels(), 50, 50)).toEqual([0, 255, 0, 255]);
  });
  await fc.assert(property, { seed: 2, numRuns: 25, examples: [[curve, 0.04]] });
});

test('a diagram that is zoomed far in is as sharp as one that is small enough to draw whole', async () => {
  const arrow = (zoom) =>
    svgOf(`<marker id="m" markerWidth="6" markerHeight="6" refY="3"><path d="M0 0L6 3L0 6z"/></marker>
      <path d="M0 50H50" stroke="#000" stroke-width="${4 / zoom}" marker-end="url(#m)"/><path d="M0 0H99" marker-end="url(#m)"/>`);
  const [near, far] = await Promise.all([1, 200].map((zoom) => stageOf(Image(arrow(zoom)).scaleEffect(zoom))));
  expect([60, 70].map((x) => pixelAt(far.pixels(), x, 45)[3])).toEqual([255, 0]);
  expect(difference(near.pixels(), far.pixels(), 64).over).toBeLessThan(12);
});

test.each([
  ['<foreignObject width="9" height="9"><p>Hi</p></foreignObject>', '<foreignObject> cannot be drawn in Node'],
  [`<image width="100" height="100" href="${sample('png')}"/>`, 'linked pictures are not loaded'],
])('what Node does not draw is warned of (%#)', async (content, problem) => {
  const warn = spyOnWarnings();
  expect((await stageOf(Image(svgOf(content)))).pixels().data.some(Boolean)).toBe(false);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(`^Image: in the file of \\d+ bytes, ${problem}`)]]);
});

test('XML that is not well-formed is refused, with its place', async () => {
  await expect(stageOf(Image(svgOf('<g></a>')))).rejects.toThrow(/could not be decoded as SVG \(.* at 1:\d+/);
});

test('without resvg the backend draws what it can, and says what to install', async () => {
  const warn = spyOnWarnings();
  vi.spyOn(packages, 'loadPackage').mockImplementation(() => {
    throw new Error('missing');
  });
  expect(quarters((await stageOf(Image(sample('svg')).resizable())).pixels())).toBe('RGBY');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('npm install @resvg/resvg-js')]]);
});
