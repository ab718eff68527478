import {
  Animation,
  Circle,
  Color,
  Font,
  ForEach,
  mount,
  RoundedRectangle,
  state,
  Text,
  type View,
  withAnimation,
  ZStack,
} from 'kinetree';
import { addCanvas, FRAME } from '../player.js';
import { CARD, type Contender, DOT_RADIUS, DURATION, type Item, type Scatter } from './items.js';

const dot = ({ color }: Item): View =>
  Circle()
    .fill(Color(color))
    .frame({ width: 2 * DOT_RADIUS, height: 2 * DOT_RADIUS });

const card = ({ color, label }: Item): View =>
  RoundedRectangle({ cornerRadius: CARD.radius, style: 'circular' })
    .fill(Color(color))
    .frame({ width: CARD.width, height: CARD.height })
    .shadow({ radius: CARD.sigma })
    .overlay(
      Text(label)
        .font(Font.system({ size: CARD.fontSize }))
        .foregroundStyle(Color.white),
    );

/** The scene at rest, and the function that sets it off. */
export function scatter({ kind }: Scatter, items: readonly Item[]): { root: View; setOff(): void } {
  const hasSetOff = state(false);
  const place = (item: Item): View => {
    const time = item.isMoving && hasSetOff.value ? DURATION : 0;
    return (kind === 'dots' ? dot : card)(item).position({ x: item.x + item.vx * time, y: item.y + item.vy * time });
  };
  return {
    root: ZStack(ForEach(items, place)),
    setOff: () =>
      withAnimation(Animation.linear({ duration: DURATION }), () => {
        hasSetOff.value = true;
      }),
  };
}

export const contender: Contender = (container, workload, items) => {
  const canvas = addCanvas(container, workload);
  const { root, setOff } = scatter(workload, items);
  const stage = mount(canvas, root, { clock: 'manual' });
  return {
    canvas,
    show(): Promise<void> {
      if (stage.time === 0) setOff();
      return stage.advance(FRAME);
    },
  };
};
