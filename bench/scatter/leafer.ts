import { Ellipse, Group, Leafer, Rect, Text, type UI } from 'leafer-ui';
import { addCanvas, FONT, FRAME } from '../player.js';
import { CARD, type Contender, DOT_RADIUS, type Item } from './items.js';

function card({ x, y, color, label }: Item): UI {
  const box = { x: -CARD.width / 2, y: -CARD.height / 2, width: CARD.width, height: CARD.height };
  const shadow = { x: 0, y: 0, blur: 2 * CARD.sigma, color: CARD.shadow };
  const text = {
    text: label,
    fill: '#fff',
    fontSize: CARD.fontSize,
    fontFamily: FONT,
    textAlign: 'center',
    verticalAlign: 'middle',
  } as const;
  return new Group({
    x,
    y,
    children: [new Rect({ ...box, fill: color, cornerRadius: CARD.radius, shadow }), new Text({ ...box, ...text })],
  });
}

export const contender: Contender = (container, workload, items) => {
  const canvas = addCanvas(container, workload);
  const { width, height, kind } = workload;
  // Tracking damage only slows it down when everything moves.
  const isPartial = workload.moving < workload.count;
  const app = new Leafer({
    view: canvas,
    width,
    height,
    pixelRatio: devicePixelRatio,
    hittable: false,
    usePartRender: isPartial,
    usePartLayout: isPartial,
  });
  const corner = kind === 'dots' ? DOT_RADIUS : 0;
  const nodes = items.map((item) =>
    kind === 'cards'
      ? card(item)
      : new Ellipse({
          x: item.x - corner,
          y: item.y - corner,
          width: 2 * corner,
          height: 2 * corner,
          fill: item.color,
        }),
  );
  for (const node of nodes) app.add(node);
  app.start();
  app.renderer.render();
  const moving = items.filter(({ isMoving }) => isMoving);
  return {
    canvas,
    show(frame): void {
      const time = frame * FRAME;
      for (const { id, x, y, vx, vy } of moving) {
        nodes[id].x = x + vx * time - corner;
        nodes[id].y = y + vy * time - corner;
      }
      app.renderer.render();
    },
  };
};
