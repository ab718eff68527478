import 'kinetree/testing';
import {
  Animation,
  Color,
  ContentTransition,
  Font,
  HStack,
  Icon,
  Label,
  state,
  Text,
  VStack,
  view,
  withAnimation,
} from 'kinetree';
import { Bell, CircleCheck, Database, Heart, Inbox, icons, Minus, Palette, Square, Star } from 'lucide';
import { expect, test } from 'vitest';
import { laidOut } from '../layout/probes.js';
import { difference, pixelAt, stageOf } from '../support/stages.js';

/** Ten pixels to each unit of the icon's grid. */
const enlarged = async (icon) => (await stageOf(icon, { width: 240, height: 240 })).pixels();
const inkAt = (pixels, x, y) => pixelAt(pixels, x * 10, y * 10)[3];

test('every lucide icon can be read', () => {
  expect(Object.values(icons).map((icon) => Icon(icon)).length).toBeGreaterThan(1000);
});

test.each([
  ['path', { d: 'M2 2h20' }, [12, 2], [12, 4]],
  ['line', { x1: '2', y1: '2', x2: '22', y2: '22' }, [12, 12], [12, 8]],
  ['polyline', { points: '2,2 22,2 22,22' }, [22, 12], [12, 12]],
  ['polygon', { points: '2 2 22 2 22 22' }, [12, 12], [18, 6]],
  ['rect', { x: 2, y: 4, width: 20, height: 10 }, [2, 4], [12, 9]],
  ['rect', { x: 2, y: 2, width: 20, height: 20, rx: 6 }, [12, 22], [2, 2]],
  ['circle', { cx: 12, cy: 12, r: 5 }, [15, 16], [12, 12]],
  ['circle', { cx: 12, cy: 12, r: 5, fill: 'currentColor' }, [12, 12], [12, 5]],
  ['ellipse', { cx: 12, cy: 12, rx: 10, ry: 4 }, [22, 12], [12, 2]],
])('a %s of %j is drawn', async (tag, attributes, on, off) => {
  const pixels = await enlarged(Icon([[tag, attributes]]).resizable());
  expect([inkAt(pixels, ...on), inkAt(pixels, ...off)]).toEqual([255, 0]);
});

test('an icon is a square as tall as a line of its font, and shares its baseline', async () => {
  const row = HStack(
    { alignment: 'firstTextBaseline' },
    Icon(Heart).accessibilityIdentifier('a'),
    Text('H').accessibilityIdentifier('b'),
  );
  const { box, ys, heights } = await laidOut(row.font(Font.system({ size: 40 })));
  expect([box('a'), ys('b'), heights('b')]).toEqual([[0, 0, 47.75, 47.75], [0], [47.75]]);
});

test.each([
  ['ultraLight', 7.5],
  ['regular', 20],
  ['bold', 27.5],
])('the %s pen is %s pixels wide at ten times the grid', async (weight, width) => {
  const pixels = await enlarged(Icon(Minus).resizable().fontWeight(weight));
  const ink = Array.from({ length: 240 }, (_, y) => pixelAt(pixels, 120, y)[3] / 255);
  expect(ink.reduce((a, b) => a + b)).toBeCloseTo(width, 0);
});

test('a filled icon is evenly translucent, with its inner strokes cut out', async () => {
  const pixels = await enlarged(
    Icon(CircleCheck, { filled: true }).resizable().foregroundStyle(Color.black.opacity(0.6)),
  );
  expect(
    [
      [12, 6],
      [12, 2.5],
      [11, 14],
    ].map((at) => inkAt(pixels, ...at)),
  ).toEqual([153, 153, 0]);
});

test('a changed icon plays its content transition', async () => {
  const icon = state(Square);
  const stage = await stageOf(view(() => Icon(icon.value).resizable().contentTransition(ContentTransition.opacity))(), {
    width: 240,
    height: 240,
  });
  withAnimation(Animation.linear({ duration: 1 }), () => {
    icon.value = Minus;
  });
  await stage.advance(0.2);
  expect([inkAt(stage.pixels(), 12, 3), inkAt(stage.pixels(), 12, 12)]).toEqual([204, 51]);
  await stage.advance(1);
  expect(difference(stage.pixels(), await enlarged(Icon(Minus).resizable())).largest).toBe(0);
});

test('a label puts its icon beside the first line of its title, and reads as the title', async () => {
  const label = Label(Text('One\nTwo').accessibilityIdentifier('t'), Icon(Star).accessibilityIdentifier('i'));
  const { xs, ys, stage } = await laidOut(label);
  expect([xs('it'), ys('it')]).toEqual([
    [0, 28.5],
    [0, 0],
  ]);
  expect(stage.semantics.list().map(({ label }) => label)).toEqual(['One\nTwo']);
});

test('icons and labels look right', async () => {
  const row = (filled) =>
    HStack([Heart, Bell, CircleCheck, Database, Inbox, Palette].map((icon) => Icon(icon, { filled })));
  const label = Label('Starred', { systemImage: Star });
  const sheet = VStack(
    { spacing: 6 },
    row(false),
    row(true).foregroundStyle(Color.pink),
    label.font('title').bold(),
    label.redacted({ reason: 'placeholder' }),
  );
  await expect(sheet).toMatchGolden({ name: 'icons', width: 180, height: 124, background: Color.white });
});

test.each([
  [() => Icon('heart'), "Pass an icon, as from import { Heart } from 'lucide'"],
  [() => Icon([['text', {}]]), "Icon: it has an element 'text'"],
  [() => Icon([['path', { d: 'X' }]]), 'is not SVG path data'],
  [() => Label('Like'), 'Label: the icon is undefined'],
])('bad arguments are refused (%#)', (call, message) => expect(call).toThrow(message));
