import { describe, fail } from '../errors/fail.js';
import { BodyNode } from './body-node.js';
import { areSurelyDistinct } from './distinct-ids.js';
import { type Children, Element } from './element.js';
import { Node } from './node.js';

export interface Rows<Item = unknown> {
  readonly items: readonly Item[];
  idOf(item: Item, index: number): unknown;
  row(item: Item, index: number): Children;
}

/** Each row tracks its own states, so one row's change runs one closure. */
export class RowNode extends BodyNode<null> {
  constructor(
    readonly id: unknown = undefined,
    public index = 0,
  ) {
    super();
  }

  /** Runs the closure again, unless it would be given the same item and index as last time. */
  follow(index: number): void {
    const isSame = index === this.index && (this.owner as RowsNode).keeps(index);
    this.index = index;
    if (!isSame || this.isDirty) this.refresh(null);
  }

  protected body(): Children {
    const { items, row } = (this.owner as RowsNode).props;
    return row(items[this.index], this.index);
  }

  protected override get levels(): number {
    return 0;
  }
}

/** Rows differ only in their id and index, which they hold themselves. */
export const ROW: Element<null> = new Element(RowNode, null);

/** A node with a row for each item, whether it builds them all or not. */
export abstract class RowsNode extends Node<Rows> {
  ids: readonly unknown[] = [];
  /** The props that its rows were last built from. */
  protected shown: Rows | undefined;

  /** The row at this index, if it is built. */
  abstract rowAt(index: number): RowNode | undefined;

  /** Whether the row at this index would be built from the same closure and item as last time. */
  keeps(index: number): boolean {
    const { items, row } = this.props;
    return this.shown?.row === row && Object.is(this.shown.items[index], items[index]);
  }

  protected override sameProps(): boolean {
    return false;
  }

  /** Brings `ids` up to date. Returns false after a fault, when the old rows must stay. */
  protected takeIds(previous: Rows | undefined): boolean {
    if (previous === this.props && !this.runtime.faulty.has(this)) return true;
    const ids = this.runtime.attempt(this, this.readIds);
    if (ids) this.ids = ids;
    return ids !== undefined;
  }

  private readIds(): unknown[] {
    const { items, idOf } = this.props;
    const ids = items.map((item, index) => idOf(item, index));
    if (areSurelyDistinct(ids, this.ids)) return ids;
    const seen = new Set<unknown>();
    ids.forEach((id, index) => {
      if (id === undefined)
        fail('ForEach', `item ${index}, ${describe(items[index])}, has no id`, 'Name its key with { id }');
      if (seen.has(id)) fail('ForEach', `the id ${describe(id)} occurs twice`, 'Give each item an id of its own');
      seen.add(id);
    });
    return ids;
  }
}

/** Matches rows to nodes by id, so state follows its item through any reordering. */
export class ForEachNode extends RowsNode {
  rowAt(index: number): RowNode | undefined {
    return this.children[index] as RowNode | undefined;
  }

  protected override update(previous: Rows | undefined): void {
    if (!this.takeIds(previous)) return;
    this.reconcileRows();
    this.shown = this.props;
  }

  private reconcileRows(): void {
    const { ids } = this;
    const { departures } = this.runtime;
    const previous = this.children as readonly RowNode[];
    // Rows that have kept their places need no looking up, and mostly all have.
    let kept = 0;
    for (; kept < ids.length && kept < previous.length && previous[kept].id === ids[kept]; kept++)
      previous[kept].follow(kept);
    if (kept === ids.length && kept === previous.length) return;
    const unused = new Map(previous.slice(kept).map((row) => [row.id, row]));
    const rows = ids.map((id, at) => {
      if (at < kept) return previous[at];
      const row = unused.get(id) ?? (departures.revive(this, id, ROW) as RowNode | undefined);
      unused.delete(id);
      row?.follow(at);
      return row ?? new RowNode(id, at).mount(ROW, this, this.env);
    });
    for (const [id, row] of unused) departures.add(row, id);
    this.children = rows;
    this.membersChanged();
  }
}
