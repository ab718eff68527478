import {
  Animation,
  Color,
  GraphicsContext,
  LinearGradient,
  Path,
  state,
  Text,
  textAttribute,
  textRenderer,
  VStack,
  view,
  withAnimation,
} from 'kinetree';
import { expect, test, vi } from 'vitest';
import { liveStage } from '../support/live-stage.js';
import { boxOf, difference, pixelAt, stageOf } from '../support/stages.js';
import { inkOf } from './ink.js';

const SIZE = { width: 200, height: 100 };
const pictureOf = async (content) => (await stageOf(content, SIZE)).pixels();
const atDepth = textRenderer((layout, context, { depth }) => {
  for (const part of layout.flat(depth)) context.draw(part);
});
const lowered = textRenderer({ animatable: ['y'] }, (layout, context, { y }) => {
  context.translateBy({ y });
  for (const line of layout) context.draw(line);
});

/** Every letter is 12 points wide. */
const mono = (text) => text.font('title3').monospaced();

async function layoutOf(text) {
  const draw = vi.fn();
  await pictureOf(text.textRenderer(textRenderer(draw)()));
  return draw.mock.lastCall[0];
}

test.each([0, 1, 2])('text drawn as it comes, at depth %i, looks as it does without a renderer', async (depth) => {
  const ramp = LinearGradient({ colors: [Color.red, Color.blue], startPoint: 'leading', endPoint: 'trailing' });
  const text = Text('AVA Way ', Text('bold').bold().foregroundStyle(ramp), ' and 12:45 on a second line');
  const { over } = difference(await pictureOf(text.textRenderer(atDepth({ depth }))), await pictureOf(text), 48);
  // A glyph that is drawn alone is not swapped for one that suits its neighbours, as Inter's colon is.
  expect(over).toBeLessThanOrEqual(depth === 2 ? 40 : 0);
});

test('a layout is lines of runs of glyphs, each with its bounds and its place in the string', async () => {
  const layout = await layoutOf(mono(Text('ab', Text('c').foregroundStyle(Color.red), '\nde\u0301')));
  expect(layout.map((line) => line.map((run) => run.map((glyph) => glyph.characterIndices)))).toEqual([
    [[[0], [1]], [[2]]],
    [[[4], [5, 6]]],
  ]);
  expect(layout.map(({ origin }) => origin)).toEqual([
    { x: 0, y: 19 },
    { x: 0, y: 44 },
  ]);
  const { x, y, width, height } = layout[0][1][0].typographicBounds.rect;
  expect([x, y, width, height]).toEqual([24, 19 - 0.952 * 20, 12, 1.193 * 20].map((one) => expect.closeTo(one, 2)));
  expect([layout.isTruncated, (await layoutOf(Text('a\nb').lineLimit(1))).isTruncated]).toEqual([false, true]);
});

test('right-to-left glyphs come in the order in which they are read', async () => {
  const [[digits, word]] = await layoutOf(Text('אבג 12'));
  const lefts = (run) => run.map(({ typographicBounds }) => typographicBounds.origin.x);
  expect([digits.layoutDirection, word.layoutDirection]).toEqual(['leftToRight', 'rightToLeft']);
  expect([lefts(digits), lefts(word)]).toEqual([
    lefts(digits).sort((a, b) => a - b),
    lefts(word).sort((a, b) => b - a),
  ]);
});

test('runs show their attributes, and the inner one wins', async () => {
  const [Level, Other] = [textAttribute(), textAttribute()];
  const inner = Text('b')
    .customAttribute(Level({ n: 2 }))
    .customAttribute(Level({ n: 3 }))
    .customAttribute(Other());
  const [line] = await layoutOf(Text(Text('a', inner).customAttribute(Level({ n: 1 })), 'c'));
  expect(line.map((run) => [run.attribute(Level), run[0].attribute(Other)])).toEqual([
    [{ n: 1 }, null],
    [{ n: 2 }, {}],
    [null, null],
  ]);
});

test('animatable props move the text by fractions of a pixel, with no body or layout, and can be interrupted', async () => {
  const y = state(0);
  const stage = await stageOf(view(() => VStack(Text('Hill')).textRenderer(lowered({ y: y.value })))(), SIZE);
  const rest = inkOf(stage.pixels()).y;
  withAnimation(Animation.linear({ duration: 1 }), () => (y.value = 10));
  await stage.advance(0.1);
  await stage.advance(0.13);
  expect(inkOf(stage.pixels()).y - rest).toBeCloseTo(2.3, 1);
  expect([stage.stats.bodies, stage.stats.measured]).toEqual([0, 0]);
  withAnimation(Animation.linear({ duration: 1 }), () => (y.value = 0));
  await stage.advance(0.5);
  expect(inkOf(stage.pixels()).y - rest).toBeCloseTo(7.3 / 2, 1);
});

test('disablesSubpixelQuantization keeps a fraction at rest', async () => {
  const half = textRenderer((layout, context, options) => {
    context.translateBy({ y: 0.4 });
    context.draw(layout[0], options);
  });
  const middle = async (options) => inkOf(await pictureOf(Text('Hill').textRenderer(half(options)))).y;
  expect((await middle({ options: 'disablesSubpixelQuantization' })) - (await middle({}))).toBeCloseTo(0.4, 1);
});

test('ink far outside the frame is repainted, and a state that the function reads is followed', async () => {
  const [y, words] = [state(-30), state('One')];
  const glow = textRenderer((layout, context) => {
    context.translateBy({ y: y.value });
    context.addFilter(GraphicsContext.Filter.shadow({ radius: 3, x: 5 }));
    context.draw(layout[0]);
    context.draw(Text('*'), { at: { x: -20, y: 0 } });
  });
  const { stage, shown } = await liveStage(view(() => Text(words.value).textRenderer(glow()))(), SIZE);
  const before = inkOf(shown());
  y.value = 30;
  await stage.advance(0);
  expect(inkOf(shown()).y - before.y).toBeCloseTo(60, 0);
  withAnimation(Animation.linear({ duration: 1 }), () => (words.value = 'Another'));
  for (const step of [0.5, 0.6]) {
    await stage.advance(step);
    expect(difference(shown(), stage.pixels(), 40).over).toBe(0);
  }
  stage.dispose();
});

test('a text that only moves does not run the function again', async () => {
  const [draw, isFar] = [vi.fn((layout, context) => context.draw(layout[0])), state(false)];
  const renderer = textRenderer(draw);
  const moved = view(() =>
    Text('a')
      .textRenderer(renderer())
      .padding('leading', isFar.value ? 80 : 0),
  );
  const stage = await stageOf(moved(), SIZE);
  withAnimation(() => (isFar.value = true));
  for (let frame = 0; frame < 5; frame++) await stage.advance(0.1);
  expect(draw).toHaveBeenCalledOnce();
});

test('sizeThatFits sizes the view, and displayPadding the drawable area', async () => {
  const boxed = textRenderer(
    {
      displayPadding: { leading: 10 },
      sizeThatFits: (proposal, text, { more }) => ({ width: text.sizeThatFits(proposal).width + more, height: 60 }),
    },
    (_, context) => context.fill(Path().addRect(context.clipBoundingRect), Color.black),
  );
  const stage = await stageOf(
    mono(Text('ab'))
      .accessibilityIdentifier('a')
      .textRenderer(boxed({ more: 16 })),
    SIZE,
  );
  expect(boxOf(stage, 'a')).toEqual([80, 20, 40, 60]);
  expect([69, 70].map((x) => pixelAt(stage.pixels(), x, 20)[3])).toEqual([0, 255]);
});

test.each([
  [() => Text('a').textRenderer(() => {}), /textRenderer: the renderer is .* wave = textRenderer\(/],
  [() => textRenderer({ speed: 1 }, () => {}), "no option 'speed'"],
  [() => Text('a').customAttribute(textAttribute()), /customAttribute: .* Emphasis\(\)/],
])('bad arguments are refused (%#)', (call, message) => expect(call).toThrow(message));
