import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { firstDownload, useApp } from './support/app.js';
import { SMALLEST_PAGE } from './support/bundle.js';

/** Bytes, gzipped: see docs/performance.md. Without the plug-in the aim is 85,000, and this only holds the line. */
const CEILINGS = { plain: 96_500, trimmed: 60_000 };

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

test.each(BROUGHT)('%s is in the first download of a page with %s', async (file, use) => {
  expect((await pageOf(`import * as K from 'kinetree'; window.made = ${use};`)).files).toContain(file);
});
