import type { Pixels, Scene, View } from 'kinetree';
import { renderToPNG, renderToSVG, type StillOptions } from 'kinetree/node';
import { expect } from 'vitest';
import { difference } from '../../support/difference.js';
import { decode } from '../../support/folders.js';

const BLOCK = 6;

/** The means of small blocks, in which the hinting of text and the antialiasing of an edge count for little. */
function blocksOf({ width, height, data }: Pixels): Pixels {
  const [columns, rows] = [Math.ceil(width / BLOCK), Math.ceil(height / BLOCK)];
  const sums = new Float64Array(4 * columns * rows);
  for (let at = 0; at < data.length; at += 4) {
    const block = 4 * (Math.floor(at / 4 / width / BLOCK) * columns + Math.floor(((at / 4) % width) / BLOCK));
    for (let part = 0; part < 4; part++) sums[block + part] += data[at + 3] * (part < 3 ? data[at + part] : 1);
  }
  const means = sums.map((sum, at) => (at % 4 === 3 ? sum / BLOCK ** 2 : sum / (sums[at | 3] || 1)));
  return { width: columns, height: rows, data: new Uint8ClampedArray(means) };
}

/** Expects the SVG of a source, as `read` draws it, to look like its PNG. Returns the SVG. */
export async function expectAgreement(
  read: (svg: string) => Promise<Pixels>,
  source: View | Scene,
  options: StillOptions,
  label = '',
): Promise<string> {
  const svg = await renderToSVG(source, options);
  const [wanted, shown] = [decode(await renderToPNG(source, options)), await read(svg)];
  const { largest, mean } = difference(blocksOf(wanted), blocksOf(shown));
  expect(largest, label).toBeLessThan(56);
  expect(mean, label).toBeLessThan(3);
  return svg;
}
