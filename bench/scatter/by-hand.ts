import { addPlainCanvas, FONT, FRAME } from '../player.js';
import { CARD, type Contender, DOT_RADIUS } from './items.js';

export const contender: Contender = (container, workload, items) => {
  const context = addPlainCanvas(container, workload);
  Object.assign(context, {
    font: `${CARD.fontSize}px ${FONT}`,
    textAlign: 'center',
    textBaseline: 'middle',
    shadowBlur: 2 * CARD.sigma * devicePixelRatio,
  });
  const show = (frame: number): void => {
    const time = frame * FRAME;
    context.clearRect(0, 0, workload.width, workload.height);
    for (const item of items) {
      const x = item.x + item.vx * time;
      const y = item.y + item.vy * time;
      context.fillStyle = item.color;
      context.beginPath();
      if (workload.kind === 'dots') {
        context.arc(x, y, DOT_RADIUS, 0, 2 * Math.PI);
        context.fill();
        continue;
      }
      context.roundRect(x - CARD.width / 2, y - CARD.height / 2, CARD.width, CARD.height, CARD.radius);
      context.shadowColor = CARD.shadow;
      context.fill();
      context.shadowColor = 'transparent';
      context.fillStyle = '#fff';
      context.fillText(item.label, x, y);
    }
  };
  show(0);
  return { canvas: context.canvas, show };
};
