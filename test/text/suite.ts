import { expect, test } from 'vitest';
import type { Show } from '../support/hosts.js';
import { difference, pixelAt } from '../support/stages.js';
import { MONO } from './fonts.js';
import { inkOf } from './ink.js';

const countPixels = ({ data }, passes) =>
  data.filter((_, at) => at % 4 === 0 && passes(...data.subarray(at, at + 4))).length;

/** The lengths of the stretches of a row that have ink and that have none, from the first ink to the last. */
function stretches(pixels, y) {
  const row = Array.from({ length: pixels.width }, (_, x) => (pixelAt(pixels, x, y)[3] > 128 ? '#' : ' '));
  return (row.join('').trim().match(/#+| +/g) ?? []).map(({ length }) => length);
}

/** What text must do on every host, with Inter as its system font. `root` leads the paths of files. */
export function testText(show: Show, root = ''): void {
  const inMono = async (build, inputs, options?) => {
    const source = `async (K, input) => {
      await K.registerFont('Twelve', '${root}${MONO}');
      return (${build})(K, input).font(K.Font.custom('Twelve', { size: 20 }));
    }`;
    // Every letter of it is 12 points wide.
    return show(new Function(`return ${source}`)(), inputs, options);
  };

  test('styling a word moves nothing, in either direction and in joined scripts', async () => {
    const lines = [
      ['שלום ', 'עולם', ' יפה'],
      ['השעה ', '12:45', ' (בערך)'],
      ['say ', 'שלום', ' עולם, twice'],
      ['אבג abc ', 'def', ' דהו!'],
      ['مر', 'حب', 'ا بالعالم'],
      ['السلا', 'م عل', 'يكم'],
    ];
    // Two colours that look the same, and that are still set apart.
    const styled = (K, [before, word, after, isSplit]) =>
      isSplit ? K.Text(before, K.Text(word).foregroundStyle(K.Color('#000001')), after) : K.Text(before + word + after);
    const shown = await show(
      styled,
      lines.flatMap((line) => [line, [...line, true]]),
      { scale: 2 },
    );
    lines.forEach((line, index) => {
      const [whole, split] = shown.slice(2 * index);
      expect(Math.abs(split.frame.width - whole.frame.width), line.join('')).toBeLessThanOrEqual(1);
      // A space may come from either neighbour's font, which shifts the rest a little. A broken join is a small mark.
      expect(difference(split.pixels, whole.pixels, 200).over, line.join('')).toBeLessThan(index < 4 ? 100 : 25);
    });
  });

  test('tabular digits keep their order in a right-to-left line', async () => {
    const [mixed, digits] = await show(
      (K, text) => K.Text(text).monospacedDigit().frame({ width: 200, alignment: 'leading' }),
      ['שעה 12:45', '12:45'],
    );
    const end = inkOf(digits.pixels).right;
    const cut = ({ pixels }) => ({
      ...pixels,
      data: pixels.data.map((byte, at) => ((at >> 2) % 240 < end ? byte : 0)),
    });
    expect(difference(cut(mixed), cut(digits), 100).over).toBe(0);
  });

  test('a right-to-left line is truncated at its left end', async () => {
    const [{ pixels, frame }] = await show((K) =>
      K.Text('םםםםםםםםםםםםםםםםםםםםםםםםםםםםםםםםםםםםםםםםםםםםםם').lineLimit(1),
    );
    const height = (x) =>
      Array.from({ length: 80 }, (_, y) => y).filter((y) =>
        [0, 2, 4, 6, 8].some((dx) => pixelAt(pixels, Math.round(x) + dx, y)[3] > 60),
      ).length;
    expect([height(frame.x) <= 4, height(frame.x + frame.width - 10) >= 8]).toEqual([true, true]);
  });

  test('a break at a soft hyphen draws as a hyphen does', async () => {
    const [soft, hard] = await inMono(
      (K, text) => K.Text(text).frame({ width: 72 }),
      ['ab\xadcde\xadfghi', 'abcde-\nfghi'],
    );
    expect(difference(soft.pixels, hard.pixels).largest).toBe(0);
  });

  test('moving text goes by fractions of a pixel, and rests where still text is', async () => {
    const drifting = (K, [distance, duration]) =>
      K.view(() => {
        const y = K.useState(0);
        const start = () => K.withAnimation(K.Animation.linear({ duration }), () => (y.value = distance));
        return K.Text('Slow drift').font('title').offset({ y: y.value }).onAppear(start);
      })();
    const inputs = [
      [1, 5],
      [2, 5],
      [3, 5],
      [4, 5],
      [2, 0.5],
      [2, 0],
    ];
    const shown = await show(drifting, inputs, { time: 1 });
    const steps = [1, 2, 3].map((index) => inkOf(shown[index].pixels).y - inkOf(shown[index - 1].pixels).y);
    // Glyphs are kept at four positions within a pixel.
    expect([Math.max(...steps) < 0.4, Math.round(2 * (steps[0] + steps[1] + steps[2]))]).toEqual([true, 1]);
    expect(difference(shown[4].pixels, shown[5].pixels).largest).toBe(0);
  });

  test('emoji are in colour, at their size', async () => {
    const [{ pixels, frame }] = await show((K) => K.Text('🍎').font('largeTitle'));
    expect(countPixels(pixels, (red, green, _, alpha) => alpha > 200 && red > 180 && green < 120)).toBeGreaterThan(300);
    expect(inkOf(pixels).right - inkOf(pixels).left).toBeLessThanOrEqual(frame.width);
  });

  test('kerning and tracking follow every letter, and tracking wins', async () => {
    const spaced = (K, [kerning, tracking]) => K.Text('HHHH').kerning(kerning).tracking(tracking);
    const shown = await inMono(spaced, [
      [0, 0],
      [3, 0],
      [0, -2],
      [3, 5],
    ]);
    expect(shown.map(({ frame }) => frame.width)).toEqual([48, 60, 40, 68]);
    const spans = shown.map(({ pixels }) => inkOf(pixels).right - inkOf(pixels).left);
    expect(spans.map((span) => span - spans[0])).toEqual([0, 9, -6, 15]);
  });

  test('a baseline offset raises its run, and the line grows by as much', async () => {
    const raised = (K, offset) =>
      K.Text(K.Text('H').foregroundStyle(K.Color.clear), K.Text('H').baselineOffset(offset));
    const shown = await show(raised, [0, 6, -4]);
    expect(shown.map(({ frame }) => frame.height)).toEqual([21, 27, 25]);
    const tops = shown.map(({ pixels, frame }) => inkOf(pixels).top - frame.y);
    expect(tops.map((top) => top - tops[0])).toEqual([0, 0, 4]);
  });

  test('an underline skips descenders and outer spaces, and takes patterns', async () => {
    const lined = (K, [text, pattern]) => K.Text(text).underline({ pattern });
    const shown = await inMono(lined, [
      [' nnnn ', 'solid'],
      ['nnpnn', 'solid'],
      ['nnnn', 'dot'],
      ['nnnn', 'dash'],
    ]);
    const y = inkOf(shown[0].pixels).bottom - 1;
    const [solid, skipping, dotted, dashed] = shown.map(({ pixels }) => stretches(pixels, y));
    expect([solid, skipping[0] < 26, skipping.at(-1) > 28]).toEqual([[48], true, true]);
    expect([new Set(dotted.slice(1, -1)), new Set(dashed.slice(1, -1))]).toEqual([new Set([3]), new Set([5, 10])]);
  });

  test('a strikethrough lies at half the x-height, in its own colour', async () => {
    const struck = (K, isActive) =>
      K.Text('xxxx')
        .font('largeTitle')
        .foregroundStyle(isActive ? K.Color.clear : K.Color.black)
        .strikethrough(isActive, { color: K.Color('#f00') });
    const [letters, line] = (await show(struck, [false, true])).map(({ pixels }) => ({ pixels, ...inkOf(pixels) }));
    expect(Math.abs((letters.top + letters.bottom - line.top - line.bottom) / 2)).toBeLessThanOrEqual(1);
    expect(pixelAt(line.pixels, 120, line.top)).toEqual([255, 0, 0, 255]);
  });

  test('text shrinks to the largest size that fits, and is truncated only at the least', async () => {
    const fitted = (K, [text, size, factor]) =>
      K.Text(text).font(K.Font.custom('Twelve', { size })).lineLimit(1).minimumScaleFactor(factor).frame({ width: 91 });
    const [shrunk, least, cut] = await inMono(fitted, [
      ['HHHHHHHHHH', 20, 0.5],
      ['HHHHHHHHHH', 20, 0.9],
      ['HHHHHHHHHH', 18, 1],
    ]);
    const { left, right, top } = inkOf(shrunk.pixels);
    // An H has two stems, and an ellipsis has none.
    expect([right - left > 86, stretches(shrunk.pixels, top + 2).length]).toEqual([true, 39]);
    expect(difference(least.pixels, cut.pixels).largest).toBe(0);
  });

  test('a renderer can move each glyph', async () => {
    const stairs = (K, step) => {
      const renderer = K.textRenderer((layout, context) => {
        for (const glyph of layout.flat(2)) {
          context.draw(glyph);
          context.translateBy({ y: step });
        }
      });
      return K.Text('HHH').textRenderer(renderer());
    };
    const [flat, stepped] = (await show(stairs, [0, 5])).map(({ pixels }) => inkOf(pixels));
    expect([stepped.top - flat.top, stepped.bottom - flat.bottom, stepped.right - flat.right]).toEqual([0, 10, 0]);
  });
}
