import {
  Animation,
  Circle,
  Color,
  Font,
  ForEach,
  HStack,
  state,
  Text,
  type View,
  VStack,
  view,
  withAnimation,
} from 'kinetree';
import { FRAME, STAGE } from '../player.js';
import { colorOf, INK, mix, seededRandom, times } from '../sample-data.js';
import { BEAT, beatAt, LAST_SCENE_FRAME, startsBeat } from '../schedule.js';
import type { Shape } from './shapes.js';
import type { Workload } from './workload.js';

const [LISTS, ROWS, CHANGES, DOT, GAP, FONT_SIZE] = [8, 30, 3, 6, 8, 12];
const ROW = { width: STAGE.width / LISTS, height: STAGE.height / ROWS };
const INDENT = 2 * DOT + GAP;

const titleOf = (id: number): string => `Order ${1000 + id} is ready`;

const row = (id: number, list: number): View =>
  HStack(
    { spacing: GAP },
    Circle()
      .fill(Color(colorOf(list)))
      .frame({ width: 2 * DOT, height: 2 * DOT }),
    Text(titleOf(id))
      .font(Font.system({ size: FONT_SIZE }))
      .foregroundStyle(Color(INK)),
  ).frame({ ...ROW, alignment: 'leading' });

const rowShapes = (id: number, list: number): Shape[] => [
  { kind: 'dot', key: 'dot', x: DOT, y: 0, radius: DOT, fill: colorOf(list) },
  {
    kind: 'label',
    key: 'title',
    x: INDENT,
    y: 0,
    width: ROW.width - INDENT,
    align: 'left',
    text: titleOf(id),
    size: FONT_SIZE,
    fill: INK,
  },
];

/** The ids of the rows in each list, for each beat. */
function makeHistory(): number[][][] {
  const random = seededRandom();
  let nextId = 0;
  const history = [times(LISTS, () => times(ROWS, () => nextId++))];
  const change = (list: readonly number[]): number[] => {
    const ids = [...list];
    for (let left = CHANGES; left > 0; left--) ids.splice(Math.floor(random() * ids.length), 1);
    for (let left = CHANGES; left > 0; left--) ids.splice(Math.floor(random() * ids.length), 0, nextId++);
    return ids;
  };
  for (let beat = 0; beat < beatAt(LAST_SCENE_FRAME).beat; beat++) history.push(history[beat].map(change));
  return history;
}

/** On every beat, each of 8 lists of 30 rows loses 3 and gains 3. Those fade, and the rest make way. */
export function lists(): Workload {
  const history = makeHistory();
  return {
    scene() {
      const shown = state(history[0]);
      const Board = view(() =>
        HStack(
          { spacing: 0 },
          ...shown.value.map((ids, list) =>
            VStack(
              { spacing: 0 },
              ForEach(ids, (id) => row(id, list)),
            ),
          ),
        ),
      );
      return {
        root: Board(),
        step(frame): void {
          if (startsBeat(frame))
            withAnimation(Animation.linear({ duration: BEAT * FRAME }), () => {
              shown.value = history[beatAt(frame).beat];
            });
        },
      };
    },
    shapesAt(frame): Shape[] {
      const { beat, part } = beatAt(frame);
      return history[beat].flatMap((after, list) => {
        const before = history[Math.max(beat - 1, 0)][list];
        return [...new Set([...before, ...after])].map((id): Shape => {
          const [from, to] = [before.indexOf(id), after.indexOf(id)];
          const slot = from < 0 ? to : to < 0 ? from : mix(from, to, part);
          const opacity = mix(Number(from >= 0), Number(to >= 0), part);
          return {
            kind: 'group',
            key: id,
            x: list * ROW.width,
            y: (slot + 0.5) * ROW.height,
            opacity,
            isStill: true,
            children: rowShapes(id, list),
          };
        });
      });
    },
  };
}
