import { Color, ForEach, HStack, RoundedRectangle, useState, VStack, view } from 'kinetree';
import { colorOf, INK, times } from '../sample-data.js';
import type { Shape } from './shapes.js';
import type { Workload } from './workload.js';

const [COLUMNS, ROWS, PITCH, SIDE, RADIUS] = [80, 45, 16, 14, 3];

const Seat = view(({ color }: { color: string }) => {
  const isHovered = useState(false);
  return RoundedRectangle({ cornerRadius: RADIUS })
    .fill(Color(isHovered.value ? INK : color))
    .frame({ width: SIDE, height: SIDE })
    .onHover((isInside) => {
      isHovered.value = isInside;
    });
});

/** A pointer crosses a plan of 3,600 seats, and the one beneath it darkens. */
export function hover(): Workload {
  const seats = times(ROWS, (row) =>
    times(COLUMNS, (column) => ({
      key: `${row} ${column}`,
      x: (column + 0.5) * PITCH,
      y: (row + 0.5) * PITCH,
      color: colorOf(row + (column >> 3)),
    })),
  );
  const pointerAt = (frame: number) => seats[(frame >> 1) % ROWS][(5 + frame) % COLUMNS];
  const box = { kind: 'box', width: SIDE, height: SIDE, radius: RADIUS } as const;
  const children = seats
    .flat()
    .map(({ color, ...place }): Shape => ({ ...box, ...place, fill: color, isTarget: true }));
  const plan: Shape = { kind: 'group', key: 'plan', x: 0, y: 0, isStill: true, children };
  const spacing = PITCH - SIDE;
  return {
    scene: () => ({
      root: VStack(
        { spacing },
        ForEach(seats, { id: (row) => row[0].key }, (row) =>
          HStack(
            { spacing },
            ForEach(row, { id: 'key' }, ({ color }) => Seat({ color })),
          ),
        ),
      ),
      step(frame, stage): void {
        const { x, y } = pointerAt(frame);
        stage.pointer('move', { x, y });
      },
    }),
    shapesAt(frame): Shape[] {
      const { x, y } = pointerAt(frame);
      return frame === 0 ? [plan] : [plan, { ...box, key: 'hovered', x, y, fill: INK }];
    },
    pointerAt,
    changesLittle: true,
  };
}
