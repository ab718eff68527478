import { type Rect, translate, union } from '../geometry/rect.js';
import { Box } from '../layout/box.js';
import { layoutOrigin } from '../layout/coordinates.js';
import type { ScrollBox } from '../scrolling/scroll-box.js';
import { ForEachNode, windowOver } from '../tree/for-each-node.js';
import type { Node } from '../tree/node.js';
import { Gap } from './cells.js';
import type { LazyBox } from './lazy-box.js';

/** Where a node's views are in a scroll view's content. A lazy row that is not wholly built is estimated. */
export function locate(node: Node, id: unknown, scroll: ScrollBox): Rect | undefined {
  const index = node instanceof ForEachNode ? node.ids.indexOf(id) : 0;
  const built = node instanceof ForEachNode ? node.children[index - node.first] : node;
  if (index < 0 || node.isDestroyed) return undefined;
  const members: Node[] = [];
  built?.collectMembers(members);
  const isWhole = members.length > 0 && !members.some((member) => member instanceof Gap && member.count > 0);
  const lazy = windowOver(node) as LazyBox | undefined;
  if (!isWhole && lazy && node instanceof ForEachNode) {
    const { x, y } = layoutOrigin(lazy, scroll);
    return translate(lazy.estimateRow(node, index), x, y);
  }
  const frames = members
    .filter((member) => member instanceof Box)
    .map((box) => ({ ...layoutOrigin(box, scroll), ...box.size }));
  return frames.length > 0 ? frames.reduce(union) : undefined;
}
