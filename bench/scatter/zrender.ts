import { Circle, Group, init, Rect, Text } from 'zrender';
import { addCanvas, FONT, FRAME } from '../player.js';
import { registerCanvasPainter } from '../zrender-painter.js';
import { CARD, type Contender, DOT_RADIUS, type Item } from './items.js';

registerCanvasPainter();

function card({ x, y, color, label }: Item): Group {
  const shape = { x: -CARD.width / 2, y: -CARD.height / 2, width: CARD.width, height: CARD.height, r: CARD.radius };
  const text = {
    text: label,
    fill: '#fff',
    fontSize: CARD.fontSize,
    fontFamily: FONT,
    align: 'center',
    verticalAlign: 'middle',
  } as const;
  return new Group({ x, y, silent: true })
    .add(new Rect({ shape, style: { fill: color, shadowColor: CARD.shadow, shadowBlur: 2 * CARD.sigma } }))
    .add(new Text({ style: text }));
}

export const contender: Contender = (container, workload, items) => {
  const canvas = addCanvas(container, workload);
  const { width, height, kind } = workload;
  // Dirty rectangles only slow it down when everything moves.
  const renderer = init(canvas, { width, height, devicePixelRatio, useDirtyRect: workload.moving < workload.count });
  const nodes = items.map((item) =>
    kind === 'cards'
      ? card(item)
      : new Circle({ x: item.x, y: item.y, shape: { r: DOT_RADIUS }, style: { fill: item.color }, silent: true }),
  );
  for (const node of nodes) renderer.add(node);
  renderer.refreshImmediately();
  const moving = items.filter(({ isMoving }) => isMoving);
  return {
    canvas,
    show(frame): void {
      const time = frame * FRAME;
      for (const { id, x, y, vx, vy } of moving) {
        nodes[id].x = x + vx * time;
        nodes[id].y = y + vy * time;
        nodes[id].markRedraw();
      }
      renderer.refreshImmediately();
    },
  };
};
