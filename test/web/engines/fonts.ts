import { expect, test } from 'vitest';
import type { OpenPage } from '../../support/engines/index.js';
import { run, until } from '../page.js';

/** Every glyph of this font is 0.6 em wide. */
export const MONO = '/node_modules/@expo-google-fonts/jetbrains-mono/400Regular/JetBrainsMono_400Regular.ttf';
/** Ten letters at 20 points. */
export const MONO_WIDTH = 120;

export const brandText = (text = "'iiiiiiiiii'") =>
  `Text(${text}).font(Font.custom('Brand', { size: 20 })).accessibilityIdentifier('text')`;
const WIDTH = `Math.round(stage.frameOf('text').width)`;
const face = (more = '') => `@font-face { font-family: Brand; src: url(${MONO}?delay=150); ${more} }`;
/** How far the live canvas's ink reaches across. */
const INK = `(() => {
  const { data } = canvas.getContext('2d').getImageData(0, 0, 300, 150);
  const xs = [...data.keys()].filter((at) => at % 4 === 3 && data[at] > 100).map((at) => (at >> 2) % 300);
  return Math.max(...xs) - Math.min(...xs);
})()`;

export function testFonts(open: OpenPage): void {
  test('whenLoaded waits for a family from @font-face, which is then measured and drawn', async () => {
    const page = await open(`<style>${face()}</style><canvas></canvas>`);
    const [before, after, ink] = await run<number[]>(
      page,
      `window.stage = mount(canvas, ${brandText()}, { clock: 'manual' });
      const before = ${WIDTH};
      await stage.whenLoaded();
      return [before, ${WIDTH}, ${INK}]`,
    );
    expect(before).toBeLessThan(80);
    expect(after).toBe(MONO_WIDTH);
    expect(ink).toBeGreaterThan(110);
  });

  test('a subset is loaded and waited for when its letters first show', async () => {
    const page = await open(`<style>${face('unicode-range: U+400-4FF')}</style><canvas></canvas>`);
    const widths = await run(
      page,
      `window.stage = mount(canvas, ${brandText()});
      await stage.whenLoaded();
      const latin = ${WIDTH};
      stage.setView(${brandText("'жжжжжжжжжж'")});
      await stage.whenLoaded();
      return [latin < 80, ${WIDTH}]`,
    );
    expect(widths).toEqual([true, MONO_WIDTH]);
  });

  test.each([
    ['a style sheet', `document.head.appendChild(document.createElement('style')).textContent = '${face()}'`],
    ['a FontFace that has loaded', `document.fonts.add(await new FontFace('Brand', 'url(${MONO})').load())`],
  ])('a stage at rest takes up a family that comes later, from %s', async (_, add) => {
    const page = await open();
    await run(page, `window.stage = mount(canvas, ${brandText()}); await stage.whenLoaded()`);
    await run(page, add);
    await until(page, `${INK} > 110`);
    expect(await page.evaluate(WIDTH)).toBe(MONO_WIDTH);
  });

  test('a face that fails to load leaves the fallback, and holds nothing up', async () => {
    const page = await open('<style>@font-face { font-family: Brand; src: url(/none.ttf) }</style><canvas></canvas>');
    const script = `window.stage = mount(canvas, ${brandText()}); await stage.whenLoaded(); return ${WIDTH}`;
    expect(await run(page, script)).toBeLessThan(80);
  });
}
