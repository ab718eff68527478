import type { Size } from 'kinetree';

/** One contender drawing one workload. It has shown frame 0 by the time it is returned. */
export interface Player {
  readonly canvas: HTMLCanvasElement;
  /** Shows the next frame, which has this number. */
  show(frame: number): unknown;
}

/** Builds a scene in the container and shows it. */
export type Start = (container: HTMLDivElement) => Player;

export const STAGE: Size = { width: 1280, height: 720 };
export const FRAME = 1 / 60;
export const FONT = 'system-ui';

export function addCanvas(container: HTMLElement, { width, height }: Size): HTMLCanvasElement {
  return container.appendChild(Object.assign(document.createElement('canvas'), { width, height }));
}

export const contextOf = (canvas: HTMLCanvasElement): CanvasRenderingContext2D =>
  canvas.getContext('2d') as CanvasRenderingContext2D;

/** A canvas at the window's scale, to be drawn on in points. */
export function addPlainCanvas(container: HTMLElement, { width, height }: Size): CanvasRenderingContext2D {
  const context = contextOf(
    addCanvas(container, { width: width * devicePixelRatio, height: height * devicePixelRatio }),
  );
  context.canvas.style.width = `${width}px`;
  context.scale(devicePixelRatio, devicePixelRatio);
  return context;
}
