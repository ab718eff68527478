import {
  Animation,
  Circle,
  Color,
  ForEach,
  Material,
  type Point,
  RoundedRectangle,
  state,
  type View,
  withAnimation,
  ZStack,
} from 'kinetree';
import { STAGE } from '../player.js';
import { colorOf, mix, PAPER, seededRandom, times } from '../sample-data.js';
import { LONG, progressAt } from '../schedule.js';
import type { Shape } from './shapes.js';
import type { Workload } from './workload.js';

const [COUNT, RADIUS] = [60, 24];
const PANEL = { width: 560, height: 360 };
/** What `Material.regular` does in the light scheme. */
const MATERIAL = { frost: 24, fill: 'rgba(245,245,245,0.76)' };

/** 60 discs drift behind a frosted panel. */
export function frost(): Workload {
  const random = seededRandom();
  const place = (): Point => ({ x: Math.round(STAGE.width * random()), y: Math.round(STAGE.height * random()) });
  const discs = times(COUNT, (id) => ({ id, radius: Math.round(mix(25, 70, random())), from: place(), to: place() }));
  const centre = { x: STAGE.width / 2, y: STAGE.height / 2 };
  return {
    scene() {
      const hasSetOff = state(false);
      const disc = ({ id, radius, from, to }: (typeof discs)[number]): View =>
        Circle()
          .fill(Color(colorOf(id)))
          .frame({ width: 2 * radius, height: 2 * radius })
          .position(hasSetOff.value ? to : from);
      return {
        root: ZStack(
          Color(PAPER),
          ForEach(discs, disc),
          RoundedRectangle({ cornerRadius: RADIUS }).fill(Material.regular).frame(PANEL),
        ),
        step(frame): void {
          if (frame === 1)
            withAnimation(Animation.linear({ duration: LONG }), () => {
              hasSetOff.value = true;
            });
        },
      };
    },
    shapesAt: (frame) => [
      { kind: 'box', key: 'paper', ...centre, ...STAGE, fill: PAPER },
      ...discs.map(
        ({ id, radius, from, to }): Shape => ({
          kind: 'dot',
          key: id,
          x: mix(from.x, to.x, progressAt(frame)),
          y: mix(from.y, to.y, progressAt(frame)),
          radius,
          fill: colorOf(id),
        }),
      ),
      { kind: 'box', key: 'panel', ...centre, ...PANEL, radius: RADIUS, ...MATERIAL },
    ],
  };
}
