import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bundleForPage, SMALLEST_PAGE } from './support/bundle.js';

/** Bytes, gzipped: see docs/performance.md. */
const CEILING = 85_000;

test('a page with a view, a stack, text and a spring stays under its ceiling, and carries no unused family', async () => {
  const [entry, ...lazy] = await bundleForPage(SMALLEST_PAGE);
  const bytes = gzipSync(entry.code, { level: 9 }).length;
  console.log(`The page costs ${bytes} bytes gzipped.`);
  expect(bytes).toBeLessThanOrEqual(CEILING);
  const shipped = Object.entries(entry.modules).filter(([, { renderedLength }]) => renderedLength > 0);
  expect(
    shipped
      .map(([id]) => id)
      .filter((id) =>
        /node_modules|\/images\/|views\/(navigation|controls\/(?!button-style))|lazy-box|contour|matched-geometry|placed-shape|scroll-ends/.test(
          id,
        ),
      ),
  ).toEqual([]);
  expect(lazy.map(({ moduleIds }) => /linebreak|bidi-js/.exec(moduleIds.join())?.[0]).sort()).toEqual([
    'bidi-js',
    'linebreak',
  ]);
});
