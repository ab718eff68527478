import {
  Animation,
  Color,
  Font,
  ForEach,
  GridItem,
  LazyVGrid,
  type Point,
  RoundedRectangle,
  state,
  Text,
  type View,
  view,
  withAnimation,
} from 'kinetree';
import { FRAME, STAGE } from '../player.js';
import { colorOf, mix, seededRandom, times } from '../sample-data.js';
import { BEAT, beatAt, LAST_SCENE_FRAME, startsBeat } from '../schedule.js';
import type { Shape } from './shapes.js';
import type { Workload } from './workload.js';

const [COLUMNS, ROWS, GAP, RADIUS, FONT_SIZE] = [16, 18, 6, 8, 12];
const TILE = { width: STAGE.width / COLUMNS - GAP, height: STAGE.height / ROWS - GAP };

const nameOf = (id: number): string => `Team ${id}`;

const tile = (id: number): View =>
  Text(nameOf(id))
    .font(Font.system({ size: FONT_SIZE }))
    .foregroundStyle(Color.white)
    .frame(TILE)
    .background(RoundedRectangle({ cornerRadius: RADIUS }).fill(Color(colorOf(id))))
    // Tiles that cross keep their stacking, as they do in the peers.
    .zIndex(id);

/** A grid of 288 labelled tiles is sorted afresh on every beat, and each glides to its new place. */
export function sorting(): Workload {
  const random = seededRandom();
  const ids = times(COLUMNS * ROWS, (id) => id);
  const orders = times(beatAt(LAST_SCENE_FRAME).beat + 1, () => {
    const scores = ids.map(random);
    return ids.toSorted((a, b) => scores[a] - scores[b]);
  });
  const centreOf = (id: number, beat: number): Point => {
    const slot = orders[Math.max(beat, 0)].indexOf(id);
    return {
      x: ((slot % COLUMNS) + 0.5) * (TILE.width + GAP),
      y: (Math.floor(slot / COLUMNS) + 0.5) * (TILE.height + GAP),
    };
  };
  const faces = ids.map((id): Shape[] => [
    { kind: 'box', key: 'tile', x: 0, y: 0, ...TILE, radius: RADIUS, fill: colorOf(id) },
    {
      kind: 'label',
      key: 'name',
      x: -TILE.width / 2,
      y: 0,
      width: TILE.width,
      align: 'center',
      text: nameOf(id),
      size: FONT_SIZE,
      fill: '#fff',
    },
  ]);
  return {
    scene() {
      const order = state(orders[0]);
      const columns = times(COLUMNS, () => GridItem.fixed(TILE.width, { spacing: GAP }));
      return {
        root: view(() => LazyVGrid({ columns, spacing: GAP }, ForEach(order.value, tile)))(),
        step(frame): void {
          if (startsBeat(frame))
            withAnimation(Animation.linear({ duration: BEAT * FRAME }), () => {
              order.value = orders[beatAt(frame).beat];
            });
        },
      };
    },
    shapesAt(frame): Shape[] {
      const { beat, part } = beatAt(frame);
      return ids.map((id) => {
        const [from, to] = [centreOf(id, beat - 1), centreOf(id, beat)];
        return {
          kind: 'group',
          key: id,
          x: mix(from.x, to.x, part),
          y: mix(from.y, to.y, part),
          isStill: true,
          children: faces[id],
        };
      });
    },
  };
}
