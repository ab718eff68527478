import { type Player, STAGE } from '../player.js';
import { COLORS, seededRandom } from '../sample-data.js';

export interface Item {
  readonly id: number;
  /** Its centre at time 0, and how far it moves in a second. */
  readonly x: number;
  readonly y: number;
  readonly vx: number;
  readonly vy: number;
  readonly isMoving: boolean;
  readonly color: string;
  readonly label: string;
}

/** Items strewn at random, some of which move in straight lines. */
export interface Scatter {
  readonly kind: 'dots' | 'cards';
  readonly width: number;
  readonly height: number;
  readonly count: number;
  readonly moving: number;
  /** The most frames that a trial times. */
  readonly frames: number;
}

export type Contender = (container: HTMLDivElement, workload: Scatter, items: readonly Item[]) => Player;

/** Longer than any round, so that nothing ever arrives. */
export const DURATION = 8;
export const DOT_RADIUS = 5;
export const CARD = {
  width: 120,
  height: 70,
  radius: 10,
  sigma: 8,
  shadow: 'rgba(0,0,0,0.33)',
  fontSize: 14,
};

export const SCATTERS = {
  swarm: { ...STAGE, kind: 'dots', count: 5000, moving: 5000, frames: 30 },
  needle: { ...STAGE, kind: 'dots', count: 10_000, moving: 1, frames: 200 },
  sparse: { ...STAGE, kind: 'dots', count: 10_000, moving: 20, frames: 30 },
  cards: { ...STAGE, kind: 'cards', count: 200, moving: 200, frames: 30 },
} satisfies Record<string, Scatter>;

export function itemsOf({ count, moving, width, height }: Scatter): Item[] {
  const random = seededRandom();
  return Array.from({ length: count }, (_, id) => {
    const isMoving = id % (count / moving) === Math.floor(count / moving / 2);
    // Whole points at both ends, which Kinetree would snap to anyway; every frame between is fractional.
    const [x, y] = [width, height].map((side) => Math.round(random() * side));
    const [vx, vy] = [0, 0].map(() => (isMoving ? Math.round((random() - 0.5) * 60 * DURATION) / DURATION : 0));
    return { id, x, y, vx, vy, isMoving, color: COLORS[Math.floor(random() * COLORS.length)], label: `Card ${id}` };
  });
}
