import { AngularGradient, Animation, Circle, Color, ForEach, state, type View, withAnimation, ZStack } from 'kinetree';
import { mix, seededRandom, times } from '../sample-data.js';
import { LONG, progressAt } from '../schedule.js';
import type { Workload } from './workload.js';

const [COLUMNS, ROWS, PITCH, RADIUS, LINE_WIDTH] = [16, 9, 80, 30, 8];
const PALETTES = [
  ['#ff3b30', '#ff9500', '#ff3b30'],
  ['#007aff', '#5ac8fa', '#007aff'],
  ['#af52de', '#ff2d55', '#af52de'],
];

/** 144 progress rings fill up, each a trimmed circle stroked with an angular gradient. */
export function rings(): Workload {
  const random = seededRandom();
  const gauges = times(COLUMNS * ROWS, (id) => ({
    id,
    x: ((id % COLUMNS) + 0.5) * PITCH,
    y: (Math.floor(id / COLUMNS) + 0.5) * PITCH,
    from: mix(0.05, 0.3, random()),
    to: mix(0.6, 0.95, random()),
    colors: PALETTES[id % PALETTES.length],
  }));
  return {
    scene() {
      const isFull = state(false);
      const ring = ({ x, y, from, to, colors }: (typeof gauges)[number]): View =>
        Circle()
          .trim({ from: 0, to: isFull.value ? to : from })
          .stroke(AngularGradient({ colors: colors.map((color) => Color(color)), center: 'center' }), {
            lineWidth: LINE_WIDTH,
            lineCap: 'round',
          })
          .frame({ width: 2 * RADIUS, height: 2 * RADIUS })
          .position({ x, y });
      return {
        root: ZStack(ForEach(gauges, ring)),
        step(frame): void {
          if (frame === 1)
            withAnimation(Animation.linear({ duration: LONG }), () => {
              isFull.value = true;
            });
        },
      };
    },
    shapesAt: (frame) =>
      gauges.map(({ id, x, y, from, to, colors }) => ({
        kind: 'arc',
        key: id,
        x,
        y,
        radius: RADIUS,
        lineWidth: LINE_WIDTH,
        colors,
        part: mix(from, to, progressAt(frame)),
      })),
  };
}
