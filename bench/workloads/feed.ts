import { Circle, Color, Font, ForEach, HStack, LazyVStack, ScrollView, Text, type View, VStack } from 'kinetree';
import { STAGE } from '../player.js';
import { colorOf, INK, PAPER, times } from '../sample-data.js';
import type { Shape } from './shapes.js';
import type { Workload } from './workload.js';

const [COLUMNS, ROWS, GAP, RADIUS, COVER, LINE, INSET, SUN, SPEED] = [6, 500, 16, 14, 72, 24, 12, 44, 17];
const CARD = { width: 200, height: COVER + 2 * LINE };
const PITCH = CARD.height + GAP;

const linesOf = (id: number) => [
  { text: `Story number ${id}`, size: 14 },
  { text: `${(id * 37) % 500} replies, ${1 + (id % 23)} hours ago`, size: 11 },
];

const card = (id: number): View =>
  VStack(
    { spacing: 0 },
    Color(colorOf(id))
      .frame({ height: COVER })
      .overlay(
        Circle()
          .fill(Color(colorOf(id + 1)))
          .frame({ width: 2 * SUN, height: 2 * SUN })
          .position({ x: CARD.width - INSET, y: INSET }),
      ),
    ...linesOf(id).map(({ text, size }) =>
      Text(text)
        .font(Font.system({ size }))
        .foregroundStyle(Color(INK))
        .frame({ width: CARD.width - 2 * INSET, height: LINE, alignment: 'leading' }),
    ),
  )
    .frame(CARD)
    .background(Color(PAPER))
    .cornerRadius(RADIUS);

const cardShape = (id: number): Shape => ({
  kind: 'group',
  key: id,
  x: (id % COLUMNS) * (CARD.width + GAP),
  y: Math.floor(id / COLUMNS) * PITCH,
  clip: { ...CARD, radius: RADIUS },
  isStill: true,
  children: [
    { kind: 'box', key: 'paper', x: CARD.width / 2, y: CARD.height / 2, ...CARD, fill: PAPER },
    { kind: 'box', key: 'cover', x: CARD.width / 2, y: COVER / 2, width: CARD.width, height: COVER, fill: colorOf(id) },
    { kind: 'dot', key: 'sun', x: CARD.width - INSET, y: INSET, radius: SUN, fill: colorOf(id + 1) },
    ...linesOf(id).map(
      (line, index): Shape => ({
        kind: 'label',
        key: index,
        x: INSET,
        y: COVER + (index + 0.5) * LINE,
        width: CARD.width - 2 * INSET,
        align: 'left',
        fill: INK,
        ...line,
      }),
    ),
  ],
});

/** The wheel scrolls a feed of 3,000 clipped cards. The others are given only the rows that show. */
export function feed(): Workload {
  const rows = times(ROWS, (row) => row);
  const cardsIn = (row: number): number[] => times(COLUMNS, (column) => row * COLUMNS + column);
  return {
    scene: () => ({
      root: ScrollView(
        LazyVStack(
          { spacing: GAP },
          ForEach(rows, (row) => HStack({ spacing: GAP }, ForEach(cardsIn(row), card))),
        ),
      ).scrollIndicators('hidden'),
      step: (_, stage) => stage.scroll({ x: STAGE.width / 2, y: STAGE.height / 2 }, { y: SPEED }),
    }),
    shapesAt(frame): Shape[] {
      const top = frame * SPEED;
      const shown = rows.slice(Math.floor(top / PITCH), Math.ceil((top + STAGE.height) / PITCH));
      return [{ kind: 'group', key: 'feed', x: 0, y: -top, children: shown.flatMap(cardsIn).map(cardShape) }];
    },
  };
}
