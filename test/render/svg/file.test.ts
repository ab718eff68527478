import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AngularGradient, Canvas, Circle, Color, ForEach, HStack, Text, VStack } from 'kinetree';
import { renderToFile, renderToSVG } from 'kinetree/node';
import { expect, test } from 'vitest';
import { slide } from '../../node/export/slide.js';
import { decode, folderWith } from '../../support/folders.js';
import { pile, SIZE } from './cases.js';

const count = (svg: string, pattern: RegExp) => svg.match(pattern)?.length ?? 0;

test('a file is in points, is shown at its scale, and holds the picture of its time', async () => {
  expect(await renderToSVG(slide, { time: 0.5, scale: 2, background: Color('#123456') })).toBe(
    `<svg xmlns="http://www.w3.org/2000/svg" width="160" height="40" viewBox="0 0 80 20" style="isolation:isolate">
<path fill="#123456" d="M0 0L80 0L80 20L0 20Z"/>
<path fill="#ff0000" transform="translate(30 5)" d="M0 0L10 0L10 10L0 10Z"/>
</svg>
`,
  );
});

test('renderToFile writes the same text, also as a sequence', async () => {
  const folder = folderWith();
  await renderToFile(slide, join(folder, 'still.svg'), { time: 0.5 });
  await renderToFile(slide, join(folder, '%d.svg'), { fps: 2 });
  expect(readdirSync(folder)).toEqual(['0.svg', '1.svg', 'still.svg']);
  const wanted = await renderToSVG(slide, { time: 0.5 });
  for (const name of ['1.svg', 'still.svg']) expect(readFileSync(join(folder, name), 'utf8')).toBe(wanted);
});

test('a bitmap covers its own part alone, at the scale', async () => {
  const wheel = Circle().fill(AngularGradient({ colors: [Color.red, Color.blue] }));
  const svg = await renderToSVG(HStack(Text('Wheel'), wheel.frame({ width: 20, height: 20 })), { ...SIZE, scale: 3 });
  const images = [...svg.matchAll(/base64,([^"]+)/g)].map(([, data]) => decode(Buffer.from(data, 'base64')));
  expect(images.map(({ width, height }) => [width, height])).toEqual([[62, 62]]);
});

test('text that repeats is outlined once', async () => {
  const svg = await renderToSVG(VStack(ForEach(3, () => Text('Again'))), SIZE);
  expect([count(svg, / d="/g), count(svg, /aria-label="Again"/g)]).toEqual([1, 3]);
});

test('two files have no id in common, so both can stand in a page', async () => {
  const idsOf = async (color) => (await renderToSVG(Circle().fill(color.gradient), SIZE)).match(/ id="[^"]+"/g);
  const [first, second] = [await idsOf(Color.red), await idsOf(Color.blue)];
  expect(first).toHaveLength(1);
  expect(second).not.toContain(first[0]);
});

test('a pile of materials does not double what a reader must blur with each pane', async () => {
  const svg = await renderToSVG(pile(20), SIZE);
  const ids = new Map();
  const open = [{ line: '', children: [] }];
  for (const line of svg.trim().split('\n')) {
    if (line.startsWith('</')) open.pop();
    else {
      const element = { line, children: [] };
      ids.set(/ id="([^"]+)"/.exec(line)?.[1], element);
      open.at(-1).children.push(element);
      if (!line.endsWith('/>')) open.push(element);
    }
  }
  const filtersIn = ({ line, children }) => {
    const original = /href="#([^"]+)"/.exec(line)?.[1];
    const parts = original ? [ids.get(original)] : children;
    return parts.reduce((sum, part) => sum + filtersIn(part), Number(line.includes(' filter=')));
  };
  expect(filtersIn(open[0])).toBeGreaterThan(20);
  expect(filtersIn(open[0])).toBeLessThan(400);
});

test('a canvas that throws, an empty stage and a quality are refused', async () => {
  const broken = Canvas(() => {
    throw new Error('no ink');
  });
  await expect(renderToSVG(broken, SIZE)).rejects.toThrow('no ink');
  await expect(renderToSVG(Color.red, { width: 0, height: 9 })).rejects.toThrow('renderToSVG');
  await expect(renderToSVG(Color.red, { ...SIZE, quality: 9 })).rejects.toThrow("no option 'quality'");
});
