import { type Rect, translate, union } from '../geometry/rect.js';
import { Box } from '../layout/box.js';
import { ancestorsOf } from '../layout/coordinates.js';
import { TransitionHost } from '../layout/transition-host.js';
import { RowNode, RowsNode } from '../tree/for-each-node.js';
import { IdNode } from '../tree/id-node.js';
import type { Node } from '../tree/node.js';
import { isScroller, type Scroller, scrollerOver } from './scroller.js';

/** The rows of a lazy container, of which only some are built. */
export interface LazyRows extends RowsNode {
  /** Whether they are children that were written one by one, whose ids are only their places. */
  readonly isStatic: boolean;
  readonly container: Box;
  /** Where rows are, or are estimated to be, in the coordinates that the container is placed in. */
  regionOf(from: number, to: number): Rect | undefined;
  /** The index of a row that is not built, and would hold a view with this id. Otherwise −1. */
  findUnbuilt(id: unknown): number;
}

const isLazy = (node: Node | null | undefined): node is LazyRows => node instanceof RowsNode && 'findUnbuilt' in node;

/** The way to a view: the node of its `.id`, or a row that is the view or `holds` it. */
export class Whereabouts {
  private readonly rowId: unknown;
  private inner: Whereabouts | undefined;

  constructor(
    private readonly id: unknown,
    readonly node: Node,
    private index = -1,
    private readonly holds = false,
  ) {
    if (node instanceof RowsNode) this.rowId = node.ids[index];
  }

  /** Whether the view is in a row of data, rather than at a fixed place in the content such as its end. */
  get isInRow(): boolean {
    for (let at: Node | null = this.node; at && !isScroller(at); at = at.owner)
      if (at instanceof RowsNode && !(isLazy(at) && at.isStatic)) return true;
    return this.inner?.isInRow ?? false;
  }

  /** The rest of the way, once it has been found to lead into another scroll view. */
  beyond(scroll: Scroller): Whereabouts | undefined {
    const { inner } = this;
    return inner && (scrollerOver(inner.node) === scroll ? inner.beyond(scroll) : inner);
  }

  /** The view's position now. While its row is not built, that is estimated. */
  locate(scroll: Scroller): Rect | undefined {
    const { node } = this;
    if (node.isDestroyed) return undefined;
    if (!(node instanceof RowsNode)) return positionOfMembers(scroll, node);
    if (node.ids[this.index] !== this.rowId) this.index = node.ids.indexOf(this.rowId);
    if (this.index < 0) return undefined;
    const row = node.rowAt(this.index);
    if (row && this.holds && (!this.inner || this.inner.node.isDestroyed)) this.inner = findView(row, this.id);
    const inner = this.inner && scrollerOver(this.inner.node) === scroll ? this.inner : undefined;
    const found = row && (inner?.locate(scroll) ?? positionOfMembers(scroll, row));
    return found ?? (isLazy(node) ? positionOfRows(scroll, node, this.index, this.index + 1) : undefined);
  }
}

function positionOfRows(scroll: Scroller, rows: LazyRows, from: number, to: number): Rect | undefined {
  const region = rows.regionOf(from, to);
  return region && scroll.positionOf(rows.container, region);
}

function positionOfMembers(scroll: Scroller, node: Node): Rect | undefined {
  const members: Node[] = [];
  node.collectMembers(members);
  const rows = members.find(isLazy);
  if (rows) return positionOfRows(scroll, rows, 0, rows.ids.length);
  const regions = members
    .filter((member) => member instanceof Box)
    .map((box) => {
      // A pinned view counts as being where it would be without the pin.
      const pin = ancestorsOf(box).find((ancestor) => 'isPin' in ancestor)?.shift ?? { x: 0, y: 0 };
      return scroll.positionOf(box, translate({ x: box.x, y: box.y, ...box.size }, -pin.x, -pin.y));
    });
  return regions.length > 0 ? regions.reduce(union) : undefined;
}

/** A row that is kept only for its state is not laid out, so what is in it is reached by way of the row. */
function reach(id: unknown, root: Node, node: Node, index: number): Whereabouts {
  let found = new Whereabouts(id, node, index);
  for (let at = node; at !== root && at.owner; at = at.owner)
    if (at instanceof RowNode && isLazy(at.owner) && at.owner.rowAt(at.index) !== at)
      found = new Whereabouts(id, at.owner, at.index, true);
  return found;
}

/** Looks among the nodes under `root` for a view with this `.id` or `ForEach` id. */
export function findBuilt(root: Node, id: unknown, lazies: LazyRows[] = []): Whereabouts | undefined {
  let found: Whereabouts | undefined;
  root.walk((node) => {
    if (found) return;
    const index = node instanceof RowsNode && !(isLazy(node) && node.isStatic) ? node.ids.indexOf(id) : -1;
    if (index >= 0 || (node instanceof IdNode && Object.is(node.element.subkind, id)))
      found = reach(id, root, node, index);
    else if (isLazy(node)) lazies.push(node);
  });
  return found;
}

/** Looks in the lazy rows that are not built too, in the shortest lists first. */
export function findView(root: Node, id: unknown): Whereabouts | undefined {
  const lazies: LazyRows[] = [];
  const found = findBuilt(root, id, lazies);
  if (found) return found;
  for (const rows of lazies.sort((a, b) => a.ids.length - b.ids.length)) {
    const index = rows.findUnbuilt(id);
    if (index >= 0) return new Whereabouts(id, rows, index, true);
  }
  return undefined;
}

/** The id of a container's child, and the way to it: that of its `.id`, or of its row. One of `like`'s type comes first. */
export function identify(box: Box, like: unknown): [unknown, Whereabouts] | undefined {
  const found: [unknown, Whereabouts][] = [];
  for (
    let at: Node | null = (box instanceof TransitionHost ? box.member : box).declared;
    at && at !== box.parent;
    at = at.owner
  ) {
    const { owner } = at;
    if (at instanceof IdNode) found.push([at.element.subkind, new Whereabouts(at.element.subkind, at)]);
    else if (at instanceof RowNode && owner && !(isLazy(owner) && owner.isStatic))
      found.push([at.id, new Whereabouts(at.id, owner, at.index)]);
  }
  return found.find(([id]) => typeof id === typeof like) ?? found[0];
}
