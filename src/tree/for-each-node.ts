import { describe, fail } from '../errors/fail.js';
import { BodyNode } from './body-node.js';
import { type Children, Element } from './element.js';
import { Node } from './node.js';
import { reconcileSlot } from './reconcile.js';

export interface Rows<Item = unknown> {
  readonly items: readonly Item[];
  idOf(item: Item): unknown;
  row(item: Item, index: number): Children;
}

/** Each row tracks its own states, so one row's change runs one closure. Its props are its index. */
class RowNode extends BodyNode<number> {
  protected body(): Children {
    const { items, row } = (this.owner as ForEachNode).props;
    return row(items[this.props], this.props);
  }

  protected override sameProps(previous: number, next: number): boolean {
    return previous === next && (this.owner as ForEachNode).keeps(next);
  }

  protected override get levels(): number {
    return 0;
  }
}

/** A container that builds only some of its rows. It hears of every ForEach that dissolves into it. */
export interface RowWindow {
  /** The rows to build: from the first index up to, not including, the second. */
  rangeOf(rows: ForEachNode): readonly [number, number];
  /** Appends a stand-in for rows that are not built. */
  collectGap(rows: ForEachNode, from: number, to: number, members: Node[]): void;
}

/** Matches rows to nodes by id, so state follows its item through any reordering. */
export class ForEachNode extends Node<Rows> {
  ids: readonly unknown[] = [];
  /** The index of the first built row. */
  first = 0;
  private shown: Rows | undefined;

  /** Whether the row at this index would be built from the same closure and item as last time. */
  keeps(index: number): boolean {
    const { items, row } = this.props;
    return this.shown?.row === row && Object.is(this.shown.items[index], items[index]);
  }

  protected override sameProps(): boolean {
    return false;
  }

  protected override update(previous: Rows | undefined): void {
    if (previous !== this.props || this.runtime.faulty.has(this)) {
      const ids = this.runtime.attempt(this, () => this.readIds());
      if (!ids) return;
      if (ids.length !== this.ids.length) this.membersChanged();
      this.ids = ids;
    }
    const [from, to] = this.owner?.rowWindow?.rangeOf(this) ?? [0, this.ids.length];
    if (from !== this.first) this.membersChanged();
    this.first = from;
    this.reconcileRows(from, Math.min(to, this.ids.length));
    this.shown = this.props;
  }

  private readIds(): unknown[] {
    const { items, idOf } = this.props;
    const seen = new Set<unknown>();
    return items.map((item, index) => {
      const id = idOf(item);
      if (id === undefined) fail('ForEach', `item ${index}, ${describe(item)}, has no id`, 'Name its key with { id }');
      if (seen.has(id)) fail('ForEach', `the id ${describe(id)} occurs twice`, 'Give each item an id of its own');
      seen.add(id);
      return id;
    });
  }

  private reconcileRows(from: number, to: number): void {
    const previous = this.children as readonly Node[];
    const unused = new Map(previous.map((node) => [node.element.tag, node]));
    const nodes: Node[] = [];
    let hasMoved = false;
    for (let index = from; index < to; index++) {
      const id = this.ids[index];
      const node = reconcileSlot(this, id, unused.get(id), new Element(RowNode, index, null, id), this.env);
      unused.delete(id);
      hasMoved ||= node !== previous[nodes.length];
      if (node) nodes.push(node);
    }
    for (const [id, node] of unused) reconcileSlot(this, id, node, null, this.env);
    this.children = nodes;
    if (hasMoved) this.membersChanged();
  }

  override collectMembers(members: Node[]): void {
    const window = this.owner?.rowWindow;
    window?.collectGap(this, 0, this.first, members);
    super.collectMembers(members);
    window?.collectGap(this, this.first + this.children.length, this.ids.length, members);
  }
}
