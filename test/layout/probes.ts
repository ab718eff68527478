import { Color, layout, type Proposal, type View } from 'kinetree';
import { boxOf, stageOf } from '../support/stages.js';

/** A fixed length, or the least, the ideal and the most. */
type Length = number | [number, number, number];

/** A view that answers within limits. `placedWith` collects the proposals under which it is placed. */
export function Leaf(id: string, width: Length, height: Length = 10, placedWith: Proposal[] = []): View {
  const answer = (length: Length, offer: number | null) =>
    Array.isArray(length) ? Math.min(Math.max(offer ?? length[1], length[0]), length[2]) : length;
  return layout({
    sizeThatFits: (proposal) => ({ width: answer(width, proposal.width), height: answer(height, proposal.height) }),
    placeSubviews: (_bounds, proposal) => void placedWith.push(proposal),
  })(Color.clear).accessibilityIdentifier(id);
}

export const GREEDY: Length = [0, 10, Infinity];

/** Puts a view at the origin under a proposal, with the identifier 'root'. */
export const proposing = (view: View, width: number | null, height: number | null): View =>
  layout({
    sizeThatFits: (proposal) => ({ width: proposal.width ?? 0, height: proposal.height ?? 0 }),
    placeSubviews: (bounds, _proposal, [child]) => child.place(bounds, { proposal: { width, height } }),
  })(view.padding(0).accessibilityIdentifier('root'));

/** Lays a view out under a proposal, on a grid of quarter points. */
export async function laidOut(view: View, width: number | null = null, height: number | null = null, options = {}) {
  const stage = await stageOf(proposing(view, width, height), { width: 10, height: 10, scale: 4, ...options });
  const box = (id: string) => boxOf(stage, id);
  const column = (index: number) => (ids: string) => [...ids].map((id) => box(id)[index]);
  return {
    stage,
    box,
    size: box('root').slice(2),
    xs: column(0),
    ys: column(1),
    widths: column(2),
    heights: column(3),
  };
}
