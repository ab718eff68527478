import { Canvas, Image } from 'kinetree';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { pixelAt, stageOf } from '../support/stages.js';

/** Four pixels a side, whose red is 60 times the column and whose green is 60 times the row. */
function chart() {
  const png = new PNG({ width: 4, height: 4 });
  for (let at = 0; at < 16; at++) png.data.set([60 * (at % 4), 60 * (at >> 2), 0, 255], 4 * at);
  return Image({ decorative: PNG.sync.write(png) });
}

const columnsOf = async (image, xs, options = {}) => {
  const pixels = (await stageOf(image, options)).pixels();
  return xs.map((x) => pixelAt(pixels, x, 50)[0] / 60);
};

test('tiles repeat from the corner', async () => {
  const xs = [0, 1, 3, 4, 255, 256, 599];
  expect(await columnsOf(chart().resizable({ resizingMode: 'tile' }), xs, { width: 600 })).toEqual(
    xs.map((x) => x % 4),
  );
});

test('a canvas tiles it too', async () => {
  const tiles = chart().resizable({ resizingMode: 'tile' });
  const canvas = Canvas((_, size, graphics) => graphics.draw(tiles, { in: { x: 2, y: 0, ...size } }));
  expect(await columnsOf(canvas, [2, 5, 99])).toEqual([0, 3, 1]);
});

test('caps keep their width, and draw nothing into what is stretched or tiled between them', async () => {
  const stretched = chart().resizable({ capInsets: { leading: 1, trailing: 2, top: 1 } });
  expect(await columnsOf(stretched, [0, 1, 50, 97, 98, 99])).toEqual([0, 1, 1, 1, 2, 3]);
  const tiled = chart().resizable({ capInsets: { leading: 1, trailing: 1 }, resizingMode: 'tile' });
  expect(await columnsOf(tiled, [0, 1, 2, 3, 98, 99])).toEqual([0, 1, 2, 1, 2, 3]);
});

test('pieces that share a pixel leave no seam', async () => {
  const image = chart().resizable({ capInsets: { top: 1, leading: 1, bottom: 1, trailing: 1 } });
  const pixels = (await stageOf(image.frame({ width: 10, height: 10 }).scaleEffect(7.3))).pixels();
  expect(Math.min(...Array.from({ length: 70 }, (_, x) => pixelAt(pixels, 15 + x, 50)[3]))).toBeGreaterThan(250);
});
