import { Color, ForEach, HStack, Path, Rectangle, state, view, ZStack } from 'kinetree';
import { STAGE } from '../player.js';
import { colorOf, INK, times } from '../sample-data.js';
import type { Shape } from './shapes.js';
import type { Workload } from './workload.js';

const [SERIES, SAMPLES, BARS, LINE_WIDTH] = [6, 321, 128, 2];
const BAR_PITCH = STAGE.width / BARS;

const signal = (series: number, at: number): number =>
  0.6 * Math.sin(at / (17 + 3 * series)) + 0.4 * Math.sin(at / 3.1 + series);

const readingsAt = (frame: number) => ({
  lines: times(SERIES, (id) => ({
    id,
    points: times(SAMPLES, (sample) => ({
      x: (sample * STAGE.width) / (SAMPLES - 1),
      y: 70 + 85 * id + 60 * signal(id, sample + frame),
    })),
  })),
  bars: times(BARS, (id) => ({ id, height: Math.round(80 + 70 * signal(SERIES, id + frame)) })),
});

/** A live chart of 6 lines of 321 points and 128 bars, all new on every frame. */
export function chart(): Workload {
  return {
    scene() {
      const readings = state(readingsAt(0));
      const Chart = view(() =>
        ZStack(
          { alignment: 'bottom' },
          ForEach(readings.value.lines, ({ id, points }) =>
            Path()
              .addLines(points)
              .stroke(Color(colorOf(id)), { lineWidth: LINE_WIDTH, lineJoin: 'round' }),
          ),
          HStack(
            { alignment: 'bottom', spacing: 2 },
            ForEach(readings.value.bars, ({ height }) =>
              Rectangle()
                .fill(Color(INK))
                .frame({ width: BAR_PITCH - 2, height }),
            ),
          ),
        ),
      );
      return {
        root: Chart(),
        step(frame): void {
          readings.value = readingsAt(frame);
        },
      };
    },
    shapesAt(frame): Shape[] {
      const { lines, bars } = readingsAt(frame);
      return [
        ...lines.map(
          ({ id, points }): Shape => ({
            kind: 'line',
            key: `line ${id}`,
            x: 0,
            y: 0,
            points,
            lineWidth: LINE_WIDTH,
            stroke: colorOf(id),
          }),
        ),
        ...bars.map(
          ({ id, height }): Shape => ({
            kind: 'box',
            key: id,
            x: (id + 0.5) * BAR_PITCH,
            y: STAGE.height - height / 2,
            width: BAR_PITCH - 2,
            height,
            fill: INK,
          }),
        ),
      ];
    },
  };
}
