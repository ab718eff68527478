import type { Pixels, Stage, View } from 'kinetree';
import { vi } from 'vitest';
import { loadBackend } from '../../src/node/backends.js';
import { encodePNG } from '../../src/node/png.js';
import type { Backend, Surface } from '../../src/render/canvas/backend.js';
import { Engine } from '../../src/stage/engine.js';

export interface LiveStage {
  readonly stage: Stage;
  /** The canvas as the frames so far have left it. */
  shown(): Pixels;
  /** The width and height of every offscreen surface that the stage has made. */
  readonly surfaces: [number, number][];
}

/** A Node stage that repaints its damage on a canvas, as a page does. The caller disposes it. */
export async function liveStage(
  view: View,
  { width = 100, height = 100, scale = 1, background = null as string | null, hasGpu = false } = {},
): Promise<LiveStage> {
  const skia = await loadBackend('liveStage', 'skia');
  const surface = skia.createSurface(1, 1);
  const surfaces: [number, number][] = [];
  const backend: Backend = {
    ...skia,
    isAccelerated: () => hasGpu,
    createSurface(across, down): Surface {
      surfaces.push([across, down]);
      return skia.createSurface(across, down);
    },
  };
  const stage = new Engine(
    { backend, surface, encodePNG: async (pixels) => encodePNG(pixels) },
    {
      width,
      height,
      scale,
      colorScheme: 'light',
      reducedMotion: false,
      background: background === null ? null : { light: background, dark: background },
    },
    view,
  );
  await stage.advance(0);
  const shown = (): Pixels => {
    const { width, height } = surface.canvas;
    return { width, height, data: surface.context.getImageData(0, 0, width, height).data };
  };
  return { stage, shown, surfaces };
}

/** Counts the calls of these methods, on any Skia context, from now until the test ends. */
export async function countCalls(...names: string[]): Promise<() => number> {
  const { context } = (await loadBackend('countCalls', 'skia')).createSurface(1, 1);
  const spies = names.map((name) => vi.spyOn(Object.getPrototypeOf(context), name));
  return () => {
    const count = spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
    for (const spy of spies) spy.mockClear();
    return count;
  };
}
