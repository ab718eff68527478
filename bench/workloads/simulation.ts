import { Circle, Color, ForEach, state, view, ZStack } from 'kinetree';
import { FRAME, STAGE } from '../player.js';
import { colorOf, mix, seededRandom, times } from '../sample-data.js';
import type { Workload } from './workload.js';

const COUNT = 1500;

/** 1,500 bodies of several sizes orbit the centre, and their places are written to state on every frame. */
export function simulation(): Workload {
  const random = seededRandom();
  const orbits = times(COUNT, () => ({
    reach: Math.sqrt(mix(0.02, 1, random())),
    phase: 2 * Math.PI * random(),
    radius: Math.round(mix(2, 7, random())),
  }));
  const bodiesAt = (frame: number) =>
    orbits.map(({ reach, phase, radius }, id) => {
      const angle = phase + (0.2 * frame * FRAME) / reach ** 1.5;
      return {
        id,
        radius,
        x: (STAGE.width / 2) * (1 + reach * Math.cos(angle)),
        y: (STAGE.height / 2) * (1 + reach * Math.sin(angle)),
      };
    });
  return {
    scene() {
      const bodies = state(bodiesAt(0));
      const Sky = view(() =>
        ZStack(
          ForEach(bodies.value, ({ id, x, y, radius }) =>
            Circle()
              .fill(Color(colorOf(id)))
              .frame({ width: 2 * radius, height: 2 * radius })
              .position({ x, y }),
          ),
        ),
      );
      return {
        root: Sky(),
        step(frame): void {
          bodies.value = bodiesAt(frame);
        },
      };
    },
    shapesAt: (frame) =>
      bodiesAt(frame).map(({ id, ...body }) => ({ kind: 'dot', key: id, ...body, fill: colorOf(id) })),
  };
}
