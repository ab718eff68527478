import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import type { Show } from '../support/hosts.js';
import { difference, pixelAt } from '../support/stages.js';
import { MONO } from '../text/fonts.js';
import { inkOf } from '../text/ink.js';
import { avifWith, bytesOf, ORIENTATIONS, pngFacing, quarters, webpFacing } from './samples.js';

export const DIAGRAM = 'fixtures/assets/diagram.svg';

const urlOf = (file: Buffer | string): string => `data:;base64,${Buffer.from(file).toString('base64')}`;
const stretched = (K, source) => K.Image(source).resizable();
const softIn = (pixels, y) =>
  Array.from({ length: pixels.width }, (_, x) => pixelAt(pixels, x, y)[3]).filter((alpha) => alpha > 8 && alpha < 247);

/** What pictures must do on every host. `formats` are those that it decodes of WebP, AVIF and ICO. */
export function testPictures(show: Show, formats: string[], root = '', turnsAvif = true): void {
  /** The quarters of each file, and whether it is upright or on its side. */
  const looks = async (files) =>
    (await show((K, source) => K.Image(source), files.map(urlOf), { width: 32, height: 32 })).map(
      ({ pixels, frame }) => {
        const { x, y, width, height } = frame;
        const part = new PNG({ width, height });
        PNG.bitblt(Object.assign(new PNG(pixels), { data: Buffer.from(pixels.data) }), part, x, y, width, height, 0, 0);
        return `${quarters(part)} ${width}`;
      },
    );

  test('each format that the host decodes is shown', async () => {
    const all = ['bmp', ...formats];
    expect(await looks(all.map(bytesOf))).toEqual(all.map(() => 'RGBY 32'));
  });

  test('a whole picture is shown, however its file ends', async () => {
    const [png, jpg, gif] = ['png', 'jpg', 'gif'].map(bytesOf);
    const files = [
      ...[png, jpg, gif].map((file) => Buffer.concat([file, Buffer.from('\n<!-- served in 2 ms -->')])),
      png.subarray(0, -12),
      jpg.subarray(0, -2),
      gif.subarray(0, -1),
      Buffer.concat([jpg.subarray(0, 20), Buffer.alloc(3), jpg.subarray(20)]),
    ];
    expect(await looks(files)).toEqual(files.map(() => 'RGBY 32'));
  });

  test('orientation applies to every format that has it', async () => {
    const expected = ORIENTATIONS.map(({ colors, size }) => `${colors} ${size[0]}`);
    for (const facing of formats.includes('webp') ? [pngFacing, webpFacing] : [pngFacing])
      expect(await looks(ORIENTATIONS.map(({ orientation }) => facing(orientation)))).toEqual(expected);
    const turned = [avifWith('irot', 1), avifWith('irot', 3), avifWith('imir', 0), avifWith('imir', 1)];
    const orientations = turnsAvif ? [8, 6, 4, 2] : [1, 1, 1, 1];
    if (formats.includes('avif')) expect(await looks(turned)).toEqual(orientations.map((one) => expected[one - 1]));
    else await expect(looks(turned)).rejects.toThrow(/could not be decoded as AVIF .* by (the|this) /);
  });

  test.each(['medium', 'high'])('fine stripes shrink to an even grey, at %s quality', async (quality) => {
    const stripes = new PNG({ width: 1400, height: 700 });
    stripes.data.set(stripes.data.map((_, at) => (at % 4 === 3 || (at >> 2) % 7 > 2 ? 255 : 0)));
    const shrunk = (K, [source, quality]) => K.Image(source).resizable().interpolation(quality);
    const [{ pixels }] = await show(shrunk, [[urlOf(PNG.sync.write(stripes)), quality]], { width: 37, height: 37 });
    const greys = Array.from({ length: 33 }, (_, x) => pixelAt(pixels, x + 2, 18)[0]);
    expect(Math.max(...greys.map((grey) => Math.abs(grey - (255 * 4) / 7)))).toBeLessThan(30);
  });

  test('an SVG has its markers, patterns, pictures, filters, masks and text, from its address or its bytes', async () => {
    const golden = PNG.sync.read(readFileSync('fixtures/goldens/images/svg.isolated/diagram.png'));
    for (const { pixels } of await show(stretched, [root + DIAGRAM, urlOf(readFileSync(DIAGRAM))], {
      height: 120,
      scale: 2,
    })) {
      const { mean, over } = difference(pixels, golden, 110);
      expect([mean < 2.5, over < 150], `${mean} ${over}`).toEqual([true, true]);
    }
  });

  test('an SVG is smooth when small, and sharp at any size', async () => {
    const disc = urlOf('<svg viewBox="0 0 24 24"><circle cx="12" cy="12" r="9"/></svg>');
    const [{ pixels: small }] = await show(stretched, [disc], { width: 24, height: 24 });
    expect(small.data.filter((alpha, at) => at % 4 === 3 && alpha > 8 && alpha < 247).length).toBeGreaterThan(40);
    // The disc's left edge stays in the middle of the stage.
    const zoomed = (K, [source, zoom]) => K.Image(source).offset({ x: 9 }).scaleEffect(zoom);
    for (const { pixels } of await show(
      zoomed,
      [7.3, 60, 900].map((zoom) => [disc, zoom]),
      { width: 100 },
    )) {
      expect([47, 52].map((x) => pixelAt(pixels, x, 40)[3])).toEqual([0, 255]);
      expect(softIn(pixels, 40).length).toBeLessThanOrEqual(2);
    }
  });

  test('an SVG stretches to its frame, and keeps its own alignment', async () => {
    const square = (fit) =>
      urlOf(`<svg width="40" height="20" viewBox="5 5 10 10" ${fit}><rect x="5" y="5" width="10" height="10"/></svg>`);
    const shown = await show(
      stretched,
      ['', 'preserveAspectRatio="xMaxYMin"', 'preserveAspectRatio="none"'].map(square),
    );
    expect(shown.map(({ pixels }) => inkOf(pixels)).map(({ left, right, top }) => [left, right, top])).toEqual([
      [60, 180, 0],
      [120, 240, 0],
      [0, 240, 0],
    ]);
  });

  test('an SVG is read in its own encoding, and as it is copied from a page', async () => {
    const body = '<text x="4" y="30" font-size="28">Café\xa0à</text>';
    const svg = (encoding) =>
      `<?xml version="1.0" encoding="${encoding}"?>\n<svg xmlns="http://www.w3.org/2000/svg" width="120" height="40">${body}</svg>`;
    const files = [
      svg('UTF-8'),
      Buffer.from(svg('ISO-8859-1'), 'latin1'),
      Buffer.from(`\ufeff${svg('UTF-16')}`, 'utf16le'),
      Buffer.from(svg('UTF-16BE'), 'utf16le').swap16(),
      svg('UTF-16'),
      `<svg aria-label="a > b" width="120" height="40"><defs><g id="a">${body.replace('\xa0', '&nbsp;')}</g></defs><use xlink:href="#a"/></svg>`,
      `<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]><svg xmlns="&ns;" width="120" height="40">${body}</svg>`,
    ];
    const [right, ...others] = await show(
      (K, source) => K.Image(source),
      [...files, '<svg width="9" height="9"/>'].map(urlOf),
    );
    expect([inkOf(right.pixels).sum > 100, others.pop().frame.width]).toEqual([true, 9]);
    expect(others.map(({ pixels }) => difference(pixels, right.pixels).largest)).toEqual(others.map(() => 0));
  });

  test('text in an SVG takes a registered font', async () => {
    const svg = `<svg width="240" height="80"><text y="50" style="font: 40px 'My Mono'">iiiiiiiiii</text></svg>`;
    const lettered = (K, [font, source]) => {
      K.registerFont('My Mono', font);
      return K.Image(source);
    };
    const [{ pixels }] = await show(lettered, [[root + MONO, urlOf(svg)]]);
    expect(inkOf(pixels).right).toBeGreaterThan(230);
  });
}
