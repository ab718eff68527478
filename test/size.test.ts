import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { firstDownload, useApp } from './support/app.js';
import { SMALLEST_PAGE } from './support/bundle.js';

/** Bytes, gzipped: see docs/performance.md. */
const CEILINGS = { plain: 85_000, trimmed: 60_000 };

const app = useApp();

async function pageOf(source: string, plugins = []) {
  const chunks = firstDownload(await app.build({ 'main.js': source }, plugins));
  const modules = chunks.flatMap((chunk) => Object.entries(chunk.modules));
  return {
    bytes: chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0),
    code: chunks.map(({ code }) => code).join(),
    files: modules.flatMap(([id, { renderedLength }]) => (renderedLength > 0 ? id.replace(/.*\/dist\//, '') : [])),
  };
}

/** Files that a value brings or that are loaded on demand, each with code that needs it. */
const BROUGHT = [
  ['motion/keyframe-track.js', 'K.MoveKeyframe(1)'],
  ['motion/spring-value.js', 'K.Spring()'],
  ['paint/gradient-stops.js', 'K.Gradient({ colors: [] })'],
  ['shapes/placed-shape-box.js', 'K.Circle()'],
  ['render/canvas/stamps.js', 'K.Color.red'],
  ['render/canvas/keeper.js', 'K.ForEach(3, String)'],
  ['layout/hit-index.js', 'K.ScrollView()'],
  ['render/curve-survey.js', 'K.Path()'],
  ['render/canvas/image.js', "K.Image('a.png')"],
  ['render/canvas/raw.js', 'K.Canvas(() => {})'],
  ['text/page-fonts.js', "K.Font.custom('A', { size: 9 })"],
  ['motion/unit-curve.js', 'K.UnitCurve.linear'],
  ['dom/mirror-input.js', "K.Button('a', () => {})"],
  ['dom/wheel-input.js', 'K.MagnifyGesture()'],
];

test('a page with a view, a stack, text and a spring stays under its ceiling, and carries no unused family', async () => {
  const { bytes, files } = await pageOf(SMALLEST_PAGE);
  console.log(`The page costs ${bytes} bytes gzipped.`);
  expect(bytes).toBeLessThanOrEqual(CEILINGS.plain);
  expect(files).toContain('text/text-box.js');
  const unused =
    /node_modules|^images\/(?!symbol-settings)|^views\/(navigation|controls)|bidi|lazy-box|contour|matched-geometry|scroll-ends|sheet-node/;
  expect(files.filter((file) => unused.test(file) || BROUGHT.some(([name]) => name === file))).toEqual([]);
});

test('with the plug-in it stays under a lower one, and loses what its modifiers do not draw with', async () => {
  const { bytes, code } = await pageOf(SMALLEST_PAGE, [app.kinetree()]);
  console.log(`With the plug-in, the page costs ${bytes} bytes gzipped.`);
  expect(bytes).toBeLessThanOrEqual(CEILINGS.trimmed);
  expect(code).not.toMatch(/shadowColor|cannot be animated|the result of shouldMerge/);
});

test('the short words of a minified dependency keep no internal member', async () => {
  const table = readFileSync(join(app.folder, 'node_modules/kinetree/dist/short-names.json'), 'utf8');
  const words = Object.values(JSON.parse(table));
  expect(words.length).toBeGreaterThan(500);
  const trimmed = async (more: string) => (await pageOf(SMALLEST_PAGE + more, [app.kinetree()])).bytes;
  expect(await trimmed(`void '${words.join(' ')}';`)).toBe(await trimmed(''));
});

test.each(BROUGHT)('%s is in the first download of a page with %s', async (file, use) => {
  expect((await pageOf(`import * as K from 'kinetree'; window.made = ${use};`)).files).toContain(file);
});
