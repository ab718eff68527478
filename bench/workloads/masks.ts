import {
  Animation,
  Color,
  ForEach,
  LinearGradient,
  RoundedRectangle,
  state,
  type View,
  withAnimation,
  ZStack,
} from 'kinetree';
import { STAGE } from '../player.js';
import { colorOf, mix, PAPER, times } from '../sample-data.js';
import { LONG, progressAt } from '../schedule.js';
import type { Shape } from './shapes.js';
import type { Workload } from './workload.js';

const [COLUMNS, ROWS, RADIUS, BAND, TRAVEL] = [8, 9, 10, 90, 60];
const CELL = { width: STAGE.width / COLUMNS, height: STAGE.height / ROWS };
const CARD = { width: 144, height: 64 };

/** A gleam slides across each of 72 placeholders. Kinetree masks; the others fill with a gradient that looks the same. */
export function masks(): Workload {
  const cards = times(COLUMNS * ROWS, (id) => ({
    id,
    x: ((id % COLUMNS) + 0.5) * CELL.width,
    y: (Math.floor(id / COLUMNS) + 0.5) * CELL.height,
  }));
  return {
    scene() {
      const shift = state(-TRAVEL);
      const outline = RoundedRectangle({ cornerRadius: RADIUS });
      const gleam = LinearGradient({
        colors: [Color.clear, Color.black, Color.clear],
        startPoint: 'leading',
        endPoint: 'trailing',
      });
      const card = ({ id, x, y }: (typeof cards)[number]): View =>
        outline
          .fill(Color(PAPER))
          .overlay(outline.fill(Color(colorOf(id))).mask(gleam.frame({ width: BAND }).offset({ x: shift.value })))
          .frame(CARD)
          .position({ x, y });
      return {
        root: ZStack(ForEach(cards, card)),
        step(frame): void {
          if (frame === 1)
            withAnimation(Animation.linear({ duration: LONG }), () => {
              shift.value = TRAVEL;
            });
        },
      };
    },
    shapesAt(frame): Shape[] {
      const from = mix(-TRAVEL, TRAVEL, progressAt(frame)) - BAND / 2;
      return cards.map(({ id, x, y }) => ({
        kind: 'box',
        key: id,
        x,
        y,
        ...CARD,
        radius: RADIUS,
        fill: { from, to: from + BAND, colors: [PAPER, colorOf(id), PAPER] },
      }));
    },
  };
}
