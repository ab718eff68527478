import type { Size } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import { Frame } from './frames.js';
import type { Axis } from './proposal.js';

/** In pixels. Anything thinner is the noise of arithmetic, or a way to hide a view. */
const THINNEST = 0.05;

/** As much of a box as says what a line lies next to. */
interface Placed {
  readonly parent: Placed | null;
  readonly boxes: readonly Placed[];
  readonly size: Size;
  readonly stackAxis: Axis | null;
}

function followsInStack(line: Placed, axis: Axis, pixel: number): boolean {
  const side = axis === 'horizontal' ? 'width' : 'height';
  let member = line;
  while (member.parent && member.parent.size[side] < pixel) member = member.parent;
  return member.parent?.stackAxis === axis && member.parent.boxes[0] !== member;
}

/** Gives a pixel to a line whose two edges have snapped to the same place. */
export function keepHairline(box: Placed & { pipeline: { scale: number } }, exact: Rect, snapped: Rect): Rect {
  const pixel = 1 / box.pipeline.scale;
  const axis = snapped.width > 0 ? 'vertical' : 'horizontal';
  const [start, thickness, length] =
    axis === 'vertical' ? (['y', 'height', 'width'] as const) : (['x', 'width', 'height'] as const);
  if (!(exact[thickness] >= THINNEST * pixel && exact[thickness] < pixel && exact[length] >= pixel)) return snapped;
  // In a stack it takes the pixel before it, since the next view would paint over the one after.
  const isBefore = exact[start] + exact[thickness] / 2 < snapped[start] || followsInStack(box, axis, pixel);
  const { x, y, width, height } = snapped;
  const back = isBefore ? pixel : 0;
  return axis === 'vertical' ? new Frame(x, y - back, width, pixel) : new Frame(x - back, y, pixel, height);
}
