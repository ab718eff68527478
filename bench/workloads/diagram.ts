import {
  Animation,
  Color,
  Font,
  ForEach,
  Path,
  type Point,
  RoundedRectangle,
  state,
  Text,
  type View,
  view,
  withAnimation,
  ZStack,
} from 'kinetree';

import { STAGE } from '../player.js';
import { colorOf, mix, seededRandom, times } from '../sample-data.js';
import { LONG, progressAt } from '../schedule.js';
import type { Shape } from './shapes.js';
import type { Workload } from './workload.js';

const [COLUMNS, ROWS] = [24, 20];
const CELL = { width: 84, height: 56 };
const NODE = { width: 64, height: 24 };
const SIZE = { width: COLUMNS * CELL.width, height: ROWS * CELL.height };
const [RADIUS, FONT_SIZE, WIRE] = [6, 11, '#8e8e93'];

/** 480 labelled nodes, each wired to one in the column before. It is larger than the stage. */
function diagram(): { makeView(): View; shape: Shape & { kind: 'group' } } {
  const random = seededRandom();
  const nodes = times(COLUMNS * ROWS, (id) => ({
    id,
    x: (Math.floor(id / ROWS) + 0.5) * CELL.width,
    y: ((id % ROWS) + 0.5) * CELL.height + Math.round(mix(-12, 12, random())),
    text: `Step ${id}`,
  }));
  const wires = nodes.slice(ROWS).map(({ id, x, y }) => {
    const source = nodes[id - ROWS - (id % ROWS > 0 && random() < 0.4 ? 1 : 0)];
    return {
      id,
      points: [
        { x: source.x, y: source.y },
        { x, y },
      ],
    };
  });
  const children = [
    ...wires.map(
      ({ id, points }): Shape => ({
        kind: 'line',
        key: `wire ${id}`,
        x: 0,
        y: 0,
        points,
        lineWidth: 1.5,
        stroke: WIRE,
      }),
    ),
    ...nodes.flatMap(({ id, x, y, text }): Shape[] => [
      { kind: 'box', key: id, x, y, ...NODE, radius: RADIUS, fill: colorOf(id) },
      {
        kind: 'label',
        key: text,
        x: x - NODE.width / 2,
        y,
        width: NODE.width,
        align: 'center',
        text,
        size: FONT_SIZE,
        fill: '#fff',
      },
    ]),
  ];
  return {
    makeView: () =>
      ZStack(
        ForEach(wires, ({ points }) => Path().addLines(points).stroke(Color(WIRE), { lineWidth: 1.5 })),
        ForEach(nodes, ({ id, x, y, text }) =>
          Text(text)
            .font(Font.system({ size: FONT_SIZE }))
            .foregroundStyle(Color.white)
            .frame(NODE)
            .background(RoundedRectangle({ cornerRadius: RADIUS }).fill(Color(colorOf(id))))
            .position({ x, y }),
        ),
      ).frame(SIZE),
    shape: { kind: 'group', key: 'diagram', x: 0, y: 0, isStill: true, children },
  };
}

/** The diagram follows a drag, whose offset is written to state on every frame. */
export function pan(): Workload {
  const { makeView, shape } = diagram();
  const offsetAt = (frame: number): Point => ({ x: -7.3 * frame, y: -3.1 * frame });
  return {
    scene() {
      const offset = state(offsetAt(0));
      const Diagram = view(makeView);
      return {
        root: view(() =>
          Diagram()
            .offset(offset.value)
            .frame({ ...STAGE, alignment: 'topLeading' }),
        )(),
        step(frame): void {
          offset.value = offsetAt(frame);
        },
      };
    },
    shapesAt: (frame) => [{ ...shape, ...offsetAt(frame) }],
    overflows: true,
  };
}

/** One animation zooms in from a view of the whole diagram. */
export function zoom(): Workload {
  const { makeView, shape } = diagram();
  const [from, to] = [0.625, 1.25];
  return {
    scene() {
      const scale = state(from);
      const Diagram = view(makeView);
      return {
        root: view(() =>
          Diagram()
            .scaleEffect(scale.value, { anchor: 'topLeading' })
            .frame({ ...STAGE, alignment: 'topLeading' }),
        )(),
        step(frame): void {
          if (frame === 1)
            withAnimation(Animation.linear({ duration: LONG }), () => {
              scale.value = to;
            });
        },
      };
    },
    shapesAt: (frame) => [{ ...shape, scale: mix(from, to, progressAt(frame)) }],
    overflows: true,
  };
}
