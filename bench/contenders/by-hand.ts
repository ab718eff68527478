import { addPlainCanvas, FONT, STAGE } from '../player.js';
import { times } from '../sample-data.js';
import { LAST_SCENE_FRAME } from '../schedule.js';
import { type Box, baselineOf, type Group, type Shape } from '../workloads/shapes.js';
import type { Contender } from '../workloads/workload.js';
import { conicGradient, withStops } from './gradients.js';

type Context = CanvasRenderingContext2D;

/** Blurs what lies behind the current path, which is this box's. */
function blurBehind(context: Context, { x, y, width, height }: Box, radius: number): void {
  const area = [x - width / 2, y - height / 2, width, height].map((length) => length * devicePixelRatio);
  const [left, top, across, down] = area;
  context.save();
  context.clip();
  context.resetTransform();
  context.filter = `blur(${radius * devicePixelRatio}px)`;
  context.drawImage(context.canvas, left, top, across, down, left, top, across, down);
  context.restore();
}

function drawBox(context: Context, box: Box): void {
  const { x, y, width, height, fill, radius, degrees = 0, frost } = box;
  context.save();
  context.translate(x, y);
  context.rotate((degrees * Math.PI) / 180);
  context.fillStyle =
    typeof fill === 'string' ? fill : withStops(context.createLinearGradient(fill.from, 0, fill.to, 0), fill.colors);
  if (radius) {
    context.beginPath();
    context.roundRect(-width / 2, -height / 2, width, height, radius);
    if (frost) blurBehind(context, box, frost);
    context.fill();
  } else context.fillRect(-width / 2, -height / 2, width, height);
  context.restore();
}

function drawGroup(context: Context, { x, y, scale = 1, opacity = 1, clip, children }: Group): void {
  context.save();
  context.transform(scale, 0, 0, scale, x, y);
  context.globalAlpha *= opacity;
  if (clip) {
    context.beginPath();
    context.roundRect(0, 0, clip.width, clip.height, clip.radius);
    context.clip();
  }
  for (const child of children) draw(context, child);
  context.restore();
}

function draw(context: Context, shape: Shape): void {
  const { x, y } = shape;
  switch (shape.kind) {
    case 'group':
      drawGroup(context, shape);
      break;
    case 'box':
      drawBox(context, shape);
      break;
    case 'dot':
      context.fillStyle = shape.fill;
      context.beginPath();
      context.arc(x, y, shape.radius, 0, 2 * Math.PI);
      context.fill();
      break;
    case 'arc':
      context.save();
      context.translate(x, y);
      context.strokeStyle = conicGradient(context, shape.colors);
      context.lineWidth = shape.lineWidth;
      context.lineCap = 'round';
      context.beginPath();
      context.arc(0, 0, shape.radius, 0, 2 * Math.PI * shape.part);
      context.stroke();
      context.restore();
      break;
    case 'line':
      context.strokeStyle = shape.stroke;
      context.lineWidth = shape.lineWidth;
      context.beginPath();
      for (const point of shape.points) context.lineTo(x + point.x, y + point.y);
      context.stroke();
      break;
    case 'label': {
      const anchor = baselineOf(shape);
      context.font = `${shape.size}px ${FONT}`;
      context.textAlign = shape.align;
      context.fillStyle = shape.fill;
      context.fillText(shape.text, anchor.x, anchor.y);
    }
  }
}

/** Clears the canvas and draws every shape, on every frame. */
export const contender: Contender = (workload) => {
  const frames = times(LAST_SCENE_FRAME + 1, workload.shapesAt);
  return (container) => {
    const context = addPlainCanvas(container, STAGE);
    context.lineJoin = 'round';
    const show = (frame: number): void => {
      context.clearRect(0, 0, STAGE.width, STAGE.height);
      for (const shape of frames[frame]) draw(context, shape);
    };
    show(0);
    return { canvas: context.canvas, show };
  };
};
