import 'kinetree/testing';
import fc from 'fast-check';
import { Animation, Color, ContentTransition, HStack, Icon, state, Text, VStack, view, withAnimation } from 'kinetree';
import { Star } from 'lucide';
import { expect, test } from 'vitest';
import { laidOut } from '../layout/probes.js';
import { boxOf, difference, stageOf } from '../support/stages.js';
import { runsOf, set } from './model-font.js';

const pictureOf = async (content) => (await stageOf(content, { width: 160, height: 120 })).pixels();
const WORDS = ['AVA', 'office', ' ', ' ', 'שלום', 'مرحبا', '12:45', '(', ')', '!', 'é', '-', '\n'];
const words = fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 9 }).map((all) => all.join(''));

test('a text split into parts of one style draws as the whole does', async () => {
  const property = fc.asyncProperty(words, fc.nat(), fc.nat(), async (text, one, other) => {
    const [start, end] = [one, other].map((cut) => cut % text.length).sort((a, b) => a - b);
    const parts = [text.slice(0, start), Text(text.slice(start, end)).font('body'), text.slice(end)];
    expect(difference(await pictureOf(Text(...parts)), await pictureOf(Text(text))).largest).toBe(0);
  });
  await fc.assert(property, { seed: 5, numRuns: 40 });
});

test('the order of the letters does not depend on where the styles change', () => {
  const visual = (parts) =>
    runsOf(set(parts, 12, {}, null, true)).map((runs) =>
      runs.flatMap(({ start, end, direction }) => {
        const offsets = Array.from({ length: end - start }, (_, index) => start + index);
        return direction?.[1] ? offsets.reverse() : offsets;
      }),
    );
  const property = fc.property(words, words, words, (...parts) => {
    expect(visual(parts)).toEqual(visual(parts.join('')));
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

test('a number that rolls in a right-to-left line ends as plain text does', async () => {
  const count = state(19);
  const line = () => Text(`יש ${count.value} דברים`);
  const rolling = view(() => line().contentTransition(ContentTransition.numericText()));
  const stage = await stageOf(rolling(), { width: 160, height: 120 });
  withAnimation(Animation.linear({ duration: 1 }), () => count.value++);
  await stage.advance(2);
  expect(difference(stage.pixels(), await pictureOf(line()), 128).over).toBe(0);
});

test('textCase is inherited, applied before measuring, and undone by null', async () => {
  const upper = (content) => pictureOf(VStack(content).textCase('uppercase'));
  expect(await upper(Text('Straße'))).toEqual(await pictureOf(Text('STRASSE')));
  expect(await upper(Text('Straße').textCase(null))).toEqual(await pictureOf(Text('Straße')));
});

test.each([
  ['a', [3], 20.5],
  ['a', [3, { reservesSpace: true }], 64.5],
  ['a\nb\nc\nd', [3, { reservesSpace: true }], 64.5],
  ['a', [[2, 3]], 42.5],
  ['a\nb\nc\nd', [[2, Infinity]], 86.5],
])('%j under lineLimit(...%j) is %d tall', async (text, limit, height) => {
  expect((await laidOut(Text(text).lineLimit(...limit))).size[1]).toBe(height);
});

test('imageScale grows an icon about its middle, and leaves text alone', async () => {
  const boxes = async (scale) => {
    const row = HStack(
      { alignment: 'firstTextBaseline' },
      Icon(Star).accessibilityIdentifier('a'),
      Text('A').accessibilityIdentifier('b'),
    );
    const stage = await stageOf(row.imageScale(scale), { scale: 4 });
    const [icon, text] = ['a', 'b'].map((id) => boxOf(stage, id));
    expect(Math.abs(icon[1] + icon[3] / 2 - text[1] - text[3] / 2)).toBeLessThanOrEqual(0.25);
    return [icon[3], text[3]];
  };
  expect([await boxes('small'), await boxes('medium'), await boxes('large')]).toEqual([
    [16.25, 20.5],
    [20.5, 20.5],
    [26.5, 20.5],
  ]);
});

test('a text of 20,000 parts, joined one by one, is laid out', async () => {
  let text = Text('');
  for (let part = 0; part < 20_000; part++) text = Text(text, Text('ab ').bold(part % 2 > 0));
  expect((await laidOut(text.lineLimit(2), 100)).size[1]).toBe(42.5);
});

test('spacing, lines, case and shrinking look right', async () => {
  const sheet = VStack(
    { alignment: 'leading', spacing: 6 },
    Text(Text('Tracking').tracking(4), ' and ', Text('kerning').kerning(-1)),
    Text(
      'E = mc',
      Text('2').font('caption').baselineOffset(6),
      ', H',
      Text('2').font('caption').baselineOffset(-3),
      'O',
    ),
    HStack(['solid', 'dot', 'dash', 'dashDot'].map((pattern) => Text('Typing').underline({ pattern }))),
    Text(Text('€24').strikethrough({ color: Color.red }), ' ', Text('now half').textCase('uppercase').bold()),
    Text('A line that shrinks until all of it fits the width').lineLimit(1).minimumScaleFactor(0.5),
    Text('Donau\xaddampf\xadschiff\xadfahrts\xadgesell\xadschafts\xadkapitän'),
  );
  await expect(sheet.padding(10)).toMatchGolden({
    name: 'styles',
    width: 280,
    height: 200,
    scale: 2,
    background: Color.white,
  });
});
