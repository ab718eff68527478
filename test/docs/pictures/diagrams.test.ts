import 'kinetree/testing';
import {
  Color,
  Font,
  GridItem,
  HStack,
  Icon,
  LazyVGrid,
  RoundedRectangle,
  Spacer,
  Text,
  VerticalAlignment,
  VStack,
} from 'kinetree';
import { Heart } from 'lucide';
import { expect, test } from 'vitest';
import { stageOf } from '../../support/stages.js';
import { ownFolder } from './folder.js';

ownFolder('diagrams', ['grids.png', 'guides.png', 'order.png', 'stacks.png']);

const block = (label, color) =>
  RoundedRectangle({ cornerRadius: 5 }).fill(color).overlay(Text(label).font('footnote').foregroundStyle(Color.white));
const named = (id, view) => view.accessibilityIdentifier(id);
const outlined = (view) => view.border(Color.gray);
const captioned = (caption, view) =>
  VStack({ alignment: 'leading', spacing: 5 }, Text(caption).font(Font.caption.monospaced()).fixedSize(), view);

async function picture(name, height, view) {
  const stage = await stageOf(view, { width: 440, height, scale: 2, background: Color.white });
  await expect(stage).toMatchGolden({ name });
  return (id) => stage.frameOf(id);
}

test('the picture of stacks shows the widths that the manual works out', async () => {
  const row = (caption, ...content) => captioned(caption, HStack(content).frame({ width: 400, height: 30 }));
  const limited = block('max 60', Color.orange).frame({ maxWidth: 60 });
  const frameOf = await picture(
    'stacks',
    200,
    VStack(
      { spacing: 12 },
      row('least flexible first', named('a', block('162', Color.blue)), limited, block('162', Color.indigo)),
      row(
        'layoutPriority(1) on the first',
        named('b', block('352', Color.blue).layoutPriority(1)),
        block('40', Color.indigo).frame({ minWidth: 40 }),
      ),
      row('a Spacer takes what is left', limited, Spacer(), named('c', limited)),
    ),
  );
  expect([frameOf('a').width, frameOf('b').width, frameOf('c').x]).toEqual([162, 352, 360]);
});

test('the picture of modifiers shows that their order matters', async () => {
  const [word, tint] = [Text('Hello'), Color.blue.opacity(0.25)];
  const sample = (caption, view) => captioned(caption, outlined(view).frame({ height: 60, alignment: 'top' }));
  const frameOf = await picture(
    'order',
    124,
    HStack(
      { spacing: 36 },
      sample('.padding()\n.background(…)', word.padding().background(named('a', tint))),
      sample('.background(…)\n.padding()', word.background(named('b', tint)).padding()),
      sample(
        '.background(…)\n.frame(…)',
        word.background(tint).frame({ width: 100, height: 52.5, alignment: 'bottomTrailing' }),
      ),
    ),
  );
  expect(frameOf('a').width - frameOf('b').width).toBe(32);
});

test('the picture of guides lines views up across stacks', async () => {
  const line = Color.red.frame({ height: 1 });
  const ruled = (vertical, ...content) =>
    HStack({ alignment: vertical }, content).overlay({ alignment: { horizontal: 'center', vertical } }, line);
  const pair = VerticalAlignment((d) => d.height / 2);
  const cell = (id, color) => named(id, block(id, color).frame({ width: 60, height: 22 }));
  const marked = (id) => cell(id, Color.orange).alignmentGuide(pair, (d) => d.height);
  const frameOf = await picture(
    'guides',
    144,
    HStack(
      { spacing: 50, alignment: 'top' },
      captioned(
        "'firstTextBaseline'",
        ruled(
          'firstTextBaseline',
          Icon(Heart),
          Text('Big').font('largeTitle'),
          Text('and two\nsmall lines').font('footnote'),
        ),
      ),
      captioned(
        'a custom guide',
        ruled(pair, VStack(cell('a', Color.blue), marked('b')), VStack(marked('c'), cell('d', Color.blue))),
      ),
    ),
  );
  expect(frameOf('b').y).toBe(frameOf('c').y);
});

test('the picture of grids shows each kind of item', async () => {
  const { fixed, flexible, adaptive } = GridItem;
  const grid = (caption, columns, count, color) =>
    captioned(
      caption,
      LazyVGrid(
        { columns },
        Array.from({ length: count }, (_, at) =>
          named(`${count}.${at}`, block(`${at + 1}`, color).frame({ height: 24 })),
        ),
      ),
    );
  const frameOf = await picture(
    'grids',
    174,
    VStack(
      { spacing: 12 },
      grid('fixed(60), flexible(), flexible()', [fixed(60), flexible(), flexible()], 5, Color.blue),
      grid('adaptive({ minimum: 56 })', [adaptive({ minimum: 56 })], 8, Color.indigo),
    ).frame({ width: 400 }),
  );
  expect([frameOf('5.1').width, frameOf('8.1').width]).toEqual([162, 60]);
});
