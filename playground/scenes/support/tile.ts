import { type Content, RoundedRectangle, type View, VStack, ZStack } from 'kinetree';
import { caption, surface } from './theme.js';

/** A captioned card that shares out the room it is offered, and cuts off what leaves it. */
export function tile(title: string, ...content: Content[]): View {
  return VStack(
    { spacing: 0 },
    ZStack(content).frame({ minWidth: 0, maxWidth: Infinity, minHeight: 0, maxHeight: Infinity }),
    caption(title).padding('bottom', 10),
  )
    .clipped()
    .background(surface, { in: RoundedRectangle({ cornerRadius: 20 }) });
}
