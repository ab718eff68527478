import { readFileSync } from 'node:fs';
import { Canvas, Font, registerFont, Text } from 'kinetree';
import type { BackendName } from 'kinetree/node';
import { expect, test, vi } from 'vitest';
import { interPath } from '../support/inter.js';
import { boxOf, difference, stageOf } from '../support/stages.js';

/** Every letter of it is 0.6 em wide. */
export const MONO = 'node_modules/@expo-google-fonts/jetbrains-mono/400Regular/JetBrainsMono_400Regular.ttf';
export const VARIABLE = 'node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2';

/** A collection of whole font files, whose tables' offsets are moved to suit. */
function collectionOf(...files: Buffer[]): Buffer {
  const header = Buffer.alloc(12 + 4 * files.length);
  header.write('ttcf\0\x01');
  header.writeUInt32BE(files.length, 8);
  let start = header.length;
  files.forEach((file, index) => {
    header.writeUInt32BE(start, 12 + 4 * index);
    for (let at = 20; at < 12 + 16 * file.readUInt16BE(4); at += 16)
      file.writeUInt32BE(file.readUInt32BE(at) + start, at);
    start += file.length;
  });
  return Buffer.concat([header, ...files]);
}

/** What both of Node's backends must do with fonts. The last test changes the system font for the file that runs it. */
export function testFonts(backend: BackendName): void {
  const show = (font) =>
    stageOf(Text('Hamburgers').font(font).accessibilityIdentifier('a'), { width: 300, height: 60, backend });
  const widthIn = async (font) => boxOf(await show(font), 'a')[2];
  const custom = (family) => Font.custom(family, { size: 40 });
  const system = (options = {}) => Font.system({ size: 40, ...options });

  test('a font registered before any backend has loaded is used', async () => {
    await registerFont('Early', readFileSync(MONO));
    expect(await widthIn(custom('early'))).toBe(240);
  });

  test('a bundled font works in a Canvas before any text has used it', async () => {
    let width = 0;
    const canvas = Canvas((context) => {
      context.font = 'bold 40px "JetBrains Mono"';
      width = context.measureText('Hamburgers').width;
    });
    (await stageOf(canvas, { backend })).pixels();
    expect(width).toBeCloseTo(240, 1);
  });

  test('a collection gives its first face, or the one of an index', async () => {
    const collection = collectionOf(readFileSync(interPath(900)), readFileSync(MONO));
    await registerFont('First', collection);
    await registerFont('Second', collection, { index: 1 });
    expect([await widthIn(custom('First')), await widthIn(custom('Second'))]).toEqual([
      await widthIn(system({ weight: 'black' })),
      240,
    ]);
    await expect(registerFont('Third', collection, { index: 2 })).rejects.toThrow('Pass an index below 2');
  });

  test('a missing glyph is warned of once, with the remedy', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    for (const text of ['a\u{10fff1}', '\u{10fff1} é 語']) await stageOf(Text(text), { backend });
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/no font has '.' \(U\+10FFF1\), .*fallback: true/u)]]);
  });

  test('a fallback supplies the glyphs that a font lacks, and no others', async () => {
    // Of the bundled fonts only JetBrains Mono has this line, for drawing boxes.
    const widthOf = async (text) =>
      boxOf(await stageOf(Text(text).font(system()).accessibilityIdentifier('a'), { width: 300, backend }), 'a')[2];
    const before = await widthOf('Hamburgers');
    await registerFont('Spare', MONO, { fallback: true });
    expect([await widthOf('────────────'), await widthOf('Hamburgers')]).toEqual([288, before]);
  });

  test('the system font stands in for a late one, which lays the text out again', async () => {
    const stage = await show(custom('Late'));
    expect(boxOf(stage, 'a')[2]).toBe(await widthIn(system()));
    void registerFont('Late', MONO);
    await stage.advance(0);
    expect(boxOf(stage, 'a')[2]).toBe(240);
    expect(difference(stage.pixels(), (await show(custom('Late'))).pixels()).largest).toBe(0);
  });

  test('each weight and each design has a face of its own', async () => {
    const ink = async (font) => (await show(font)).pixels().data.reduce((sum, level) => sum + level, 0);
    const inks = [];
    for (const weight of ['ultraLight', 'thin', 'light', 'regular', 'medium', 'semibold', 'bold', 'heavy', 'black'])
      inks.push(await ink(system({ weight })));
    expect(inks.slice(1).filter((one, index) => one < inks[index] * 1.05)).toEqual([]);
    const widths = await Promise.all(
      ['default', 'rounded', 'serif', 'monospaced'].map((design) => widthIn(system({ design }))),
    );
    expect([new Set(widths).size, widths[3]]).toEqual([4, 240]);
  });

  test('a family picks among its files by weight and slant, as CSS does', async () => {
    void registerFont('Brand', interPath(300), { weight: 'light' });
    void registerFont('Brand', interPath(900), { weight: 900 });
    void registerFont('Brand', MONO, { italic: true });
    const brand = custom('Brand');
    expect(
      await Promise.all([brand, brand.weight('medium'), brand.weight('semibold'), brand.italic()].map(widthIn)),
    ).toEqual([
      await widthIn(system({ weight: 'light' })),
      await widthIn(system({ weight: 'light' })),
      await widthIn(system({ weight: 'black' })),
      240,
    ]);
  });

  test('bold and italic are faked for a family of one file', async () => {
    await registerFont('Lone', MONO);
    const [plain, ...others] = await Promise.all(
      [custom('Lone'), custom('Lone').bold(), custom('Lone').italic()].map(show),
    );
    for (const other of others) expect(difference(plain.pixels(), other.pixels(), 128).over).toBeGreaterThan(100);
  });

  test('a character that no font has stays within its line', async () => {
    const { data } = (await stageOf(Text('\u{10fff0}'), { backend })).pixels();
    const rows = Array.from({ length: 100 }, (_, y) => y).filter((y) =>
      data.subarray(y * 400, y * 400 + 400).some(Boolean),
    );
    expect([rows[0] >= 36, rows.at(-1) <= 64]).toEqual([true, true]);
  });

  test('a family can become the system font, for one design or for the default', async () => {
    await registerFont('Mine', MONO, { system: 'serif' });
    expect([await widthIn(system({ design: 'serif' })), (await widthIn(system())) === 240]).toEqual([240, false]);
    await registerFont('Mine', MONO, { system: true });
    expect(await widthIn(system())).toBe(240);
  });
}
