import { readFileSync } from 'node:fs';
import { Font, registerFont, Text } from 'kinetree';
import type { BackendName } from 'kinetree/node';
import { expect, test } from 'vitest';
import { interPath } from '../support/inter.js';
import { boxOf, difference, stageOf } from '../support/stages.js';

/** Every letter of it is 0.6 em wide. */
export const MONO = 'node_modules/@expo-google-fonts/jetbrains-mono/400Regular/JetBrainsMono_400Regular.ttf';
export const VARIABLE = 'node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2';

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
