import { Angle, Animation, Color, ForEach, Rectangle, state, type View, withAnimation, ZStack } from 'kinetree';
import { STAGE } from '../player.js';
import { colorOf, mix, seededRandom, times } from '../sample-data.js';
import { LONG, progressAt } from '../schedule.js';
import type { Workload } from './workload.js';

const COUNT = 1500;

/** One animation throws 1,500 strips of several sizes, each spinning at its own rate. */
export function confetti(): Workload {
  const random = seededRandom();
  const between = (from: number, to: number): number => Math.round(mix(from, to, random()));
  const strips = times(COUNT, (id) => ({
    id,
    size: { width: 2 * between(4, 8), height: 2 * between(2, 4) },
    from: { x: between(540, 740), y: between(600, 700), degrees: between(0, 180) },
    to: { x: between(0, STAGE.width), y: between(0, STAGE.height), degrees: between(-720, 720) },
  }));
  return {
    scene() {
      const isThrown = state(false);
      const strip = ({ id, size, from, to }: (typeof strips)[number]): View => {
        const { x, y, degrees } = isThrown.value ? to : from;
        return Rectangle()
          .fill(Color(colorOf(id)))
          .frame(size)
          .rotationEffect(Angle.degrees(degrees))
          .position({ x, y });
      };
      return {
        root: ZStack(ForEach(strips, strip)),
        step(frame): void {
          if (frame === 1)
            withAnimation(Animation.linear({ duration: LONG }), () => {
              isThrown.value = true;
            });
        },
      };
    },
    shapesAt: (frame) =>
      strips.map(({ id, size, from, to }) => {
        const [x, y, degrees] = (['x', 'y', 'degrees'] as const).map((part) =>
          mix(from[part], to[part], progressAt(frame)),
        );
        return { kind: 'box', key: id, x, y, degrees, ...size, fill: colorOf(id) };
      }),
  };
}
