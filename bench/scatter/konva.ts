import Konva from 'konva';
import { FONT, FRAME } from '../player.js';
import { CARD, type Contender, DOT_RADIUS, type Item, type Scatter } from './items.js';

const QUICK = { listening: false, perfectDrawEnabled: false };

function card({ x, y, color, label }: Item): Konva.Group {
  const box = { x: -CARD.width / 2, y: -CARD.height / 2, width: CARD.width, height: CARD.height, ...QUICK };
  const group = new Konva.Group({ x, y, listening: false }).add(
    new Konva.Rect({
      ...box,
      fill: color,
      cornerRadius: CARD.radius,
      shadowColor: CARD.shadow,
      shadowBlur: 2 * CARD.sigma,
    }),
    new Konva.Text({
      ...box,
      text: label,
      fill: '#fff',
      fontSize: CARD.fontSize,
      fontFamily: FONT,
      align: 'center',
      verticalAlign: 'middle',
    }),
  );
  group.cache({ pixelRatio: globalThis.devicePixelRatio ?? 1 });
  return group;
}

/** Without a container it is for Node. */
export function konvaScene(
  container: HTMLDivElement | undefined,
  { width, height, kind }: Scatter,
  items: readonly Item[],
): { layer: Konva.Layer; move(time: number): void } {
  Konva.autoDrawEnabled = false;
  const layer = new Konva.Layer({ listening: false });
  new Konva.Stage({ container, width, height, listening: false }).add(layer);
  const nodes = items.map((item) =>
    kind === 'cards'
      ? card(item)
      : new Konva.Circle({ x: item.x, y: item.y, radius: DOT_RADIUS, fill: item.color, ...QUICK }),
  );
  for (const node of nodes) layer.add(node);
  const moving = items.filter(({ isMoving }) => isMoving);
  return {
    layer,
    move(time): void {
      for (const { id, x, y, vx, vy } of moving) nodes[id].position({ x: x + vx * time, y: y + vy * time });
    },
  };
}

export const contender: Contender = (container, workload, items) => {
  const { layer, move } = konvaScene(container, workload, items);
  layer.drawScene();
  return {
    canvas: layer.getNativeCanvasElement(),
    show(frame): void {
      move(frame * FRAME);
      layer.drawScene();
    },
  };
};
