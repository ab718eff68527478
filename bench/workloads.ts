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

export interface Workload {
  readonly kind: 'dots' | 'cards';
  readonly width: number;
  readonly height: number;
  readonly count: number;
  readonly moving: number;
  /** How many frames a round times. */
  readonly frames: number;
}

/** Draws one workload. It has shown its first frame by the time it is returned. */
export interface Player {
  readonly canvas: HTMLCanvasElement;
  /** Shows the next frame, which is the one at this time. */
  show(time: number): unknown;
}

export type Contender = (
  container: HTMLDivElement,
  workload: Workload,
  items: readonly Item[],
) => Player | Promise<Player>;

export const FRAME = 1 / 60;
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
  font: 'system-ui',
};

const STAGE = { width: 1280, height: 720 };

export const WORKLOADS = {
  swarm: { ...STAGE, kind: 'dots', count: 5000, moving: 5000, frames: 30 },
  needle: { ...STAGE, kind: 'dots', count: 10_000, moving: 1, frames: 200 },
  sparse: { ...STAGE, kind: 'dots', count: 10_000, moving: 20, frames: 30 },
  cards: { ...STAGE, kind: 'cards', count: 200, moving: 200, frames: 30 },
} satisfies Record<string, Workload>;

const COLORS = ['#ff3b30', '#ff9500', '#34c759', '#007aff', '#af52de', '#5ac8fa'];

export function itemsOf({ count, moving, width, height }: Workload): Item[] {
  let seed = 1;
  const random = (): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed / 2_147_483_647;
  };
  return Array.from({ length: count }, (_, id) => {
    const isMoving = id % (count / moving) === Math.floor(count / moving / 2);
    // Whole points at both ends, which Kinetree would snap to anyway; every frame between is fractional.
    const [x, y] = [width, height].map((side) => Math.round(random() * side));
    const [vx, vy] = [0, 0].map(() => (isMoving ? Math.round((random() - 0.5) * 60 * DURATION) / DURATION : 0));
    return { id, x, y, vx, vy, isMoving, color: COLORS[Math.floor(random() * COLORS.length)], label: `Card ${id}` };
  });
}

export function addCanvas(container: HTMLElement, { width, height }: Workload): HTMLCanvasElement {
  return container.appendChild(Object.assign(document.createElement('canvas'), { width, height }));
}
