import { mount } from 'kinetree';
import { type Open, SOAK_SCALE } from './soak-loops.js';

export * from './soak-loops.js';

const timers = new Set<number>();
const { setTimeout: set, clearTimeout: clear } = window;

// The browser counts nodes and listeners, but not timers.
Object.assign(window, {
  setTimeout(action: () => void, delay: number): number {
    const id: number = set(() => timers.delete(id) && action(), delay);
    timers.add(id);
    return id;
  },
  clearTimeout(id: number): void {
    timers.delete(id);
    clear(id);
  },
});

export const pendingTimers = (): number => timers.size;

export const open: Open = async (scene) => {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  const stage = mount(canvas, scene, { clock: 'manual', scale: SOAK_SCALE });
  await stage.whenLoaded();
  return {
    stage,
    paint: () => canvas.getContext('2d')?.getImageData(0, 0, 1, 1),
    close(): void {
      stage.dispose();
      canvas.remove();
    },
  };
};
