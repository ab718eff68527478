import { Color, Font, ForEach, HStack, state, Text, VStack, view } from 'kinetree';
import { STAGE } from '../player.js';
import { PAPER, times } from '../sample-data.js';
import type { Shape } from './shapes.js';
import type { Workload } from './workload.js';

const [COLUMNS, ROWS, FONT_SIZE, FRAMES_A_QUOTE] = [16, 30, 12, 5];
const CELL = { width: STAGE.width / COLUMNS, height: STAGE.height / ROWS };
const [RISING, FALLING] = ['#248a3d', '#d70015'];

function quoteAt(frame: number, cell: number): { text: string; fill: string } {
  const wave = Math.sin(cell + 2.4 * Math.floor((frame + cell) / FRAMES_A_QUOTE));
  return { text: (10 ** (2 + wave)).toFixed(2), fill: wave > 0 ? RISING : FALLING };
}

const quotesAt = (frame: number) =>
  times(ROWS, (row) => ({
    id: row,
    cells: times(COLUMNS, (column) => ({ id: column, ...quoteAt(frame, row * COLUMNS + column) })),
  }));

/** A striped table of 480 prices, a fifth of which change on every frame. */
export function table(): Workload {
  return {
    scene() {
      const quotes = state(quotesAt(0));
      const Table = view(() =>
        VStack(
          { spacing: 0 },
          ForEach(quotes.value, ({ id, cells }) =>
            HStack(
              { spacing: 0 },
              ForEach(cells, ({ text, fill }) =>
                Text(text)
                  .foregroundStyle(Color(fill))
                  .frame({ ...CELL, alignment: 'trailing' }),
              ),
            ).background(id % 2 ? Color(PAPER) : Color.white),
          ),
        ).font(Font.system({ size: FONT_SIZE })),
      );
      return {
        root: Table(),
        step(frame): void {
          quotes.value = quotesAt(frame);
        },
      };
    },
    shapesAt: (frame) =>
      quotesAt(frame).map(({ id, cells }) => ({
        kind: 'group',
        key: id,
        x: 0,
        y: (id + 0.5) * CELL.height,
        children: [
          {
            kind: 'box',
            key: 'stripe',
            x: STAGE.width / 2,
            y: 0,
            width: STAGE.width,
            height: CELL.height,
            fill: id % 2 ? PAPER : '#fff',
          },
          ...cells.map(
            ({ id, ...quote }): Shape => ({
              kind: 'label',
              key: id,
              x: id * CELL.width,
              y: 0,
              width: CELL.width,
              align: 'right',
              size: FONT_SIZE,
              ...quote,
            }),
          ),
        ],
      })),
  };
}
