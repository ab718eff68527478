import type { Rect } from 'kinetree';
import { Box } from '../../src/layout/box.js';
import type { Engine } from '../../src/stage/engine.js';
import type { OnionSkin } from './onion-skin.js';
import { isTransparent, shownFrame } from './shown-frame.js';

const MOST_FRAMES = 3000;

export interface Marks {
  readonly onionSkin: OnionSkin | undefined;
  readonly frames: readonly Rect[];
  readonly repainted: readonly Rect[];
  readonly highlighted: readonly Rect[];
}

/** The distinct frames of a stage's views, as they are shown now. */
export function layoutFrames(engine: Engine): Rect[] {
  const frames: Rect[] = [];
  engine.root.box?.walk((node) => {
    if (node instanceof Box && node.placed && !isTransparent(node) && frames.length < MOST_FRAMES)
      frames.push(shownFrame(node));
  });
  return frames;
}

/** What the last frame repainted, in points. */
export function repaintedRegions({ screen }: Engine): Rect[] {
  const { scale } = screen.viewport;
  return screen.repainted.map(({ x, y, width, height }) => ({
    x: x / scale,
    y: y / scale,
    width: width / scale,
    height: height / scale,
  }));
}

/** Draws the inspector's marks on a canvas of their own, so that the scene's pixels stay its own. */
export function drawOverlay(canvas: HTMLCanvasElement, engine: Engine, marks: Marks): void {
  const { onionSkin, frames, repainted, highlighted } = marks;
  canvas.hidden = !onionSkin && highlighted.length + frames.length + repainted.length === 0;
  if (canvas.hidden) return;
  const { width, height, scale } = engine.screen.viewport;
  Object.assign(canvas, { width: Math.ceil(width * scale), height: Math.ceil(height * scale) });
  Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.scale(scale, scale);
  const outline = (rects: readonly Rect[], stroke: string, fill = 'transparent'): void => {
    context.beginPath();
    for (const rect of rects) context.rect(rect.x + 0.5, rect.y + 0.5, rect.width - 1, rect.height - 1);
    Object.assign(context, { strokeStyle: stroke, fillStyle: fill });
    context.fill();
    context.stroke();
  };
  onionSkin?.draw(context);
  outline(frames, '#00a3ffb0');
  outline(repainted, '#ff2d78', '#ff2d7826');
  outline(highlighted, '#6c5cff', '#6c5cff40');
}
