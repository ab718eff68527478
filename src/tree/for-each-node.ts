import { describe, fail } from '../errors/fail.js';
import { BodyNode } from './body-node.js';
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
    const isSame = index === this.index && (this.owner as ForEachNode).keeps(index);
    this.index = index;
    if (!isSame || this.isDirty) this.refresh(null);
  }

  protected body(): Children {
    const { items, row } = (this.owner as ForEachNode).props;
    return row(items[this.index], this.index);
  }

  protected override get levels(): number {
    return 0;
  }
}

/** Rows differ only in their id and index, which they hold themselves. */
const ROW = new Element(RowNode, null);

/** A container that builds only some of its rows. It hears of every ForEach that dissolves into it. */
export interface RowWindow {
  /** False while it builds every row, as it does outside a scroll view. */
  readonly isWindowed: boolean;
  /** The rows to build: from the first index up to, not including, the second. */
  rangeOf(rows: ForEachNode): readonly [number, number];
  /** Appends a stand-in for rows that are not built. */
  collectGap(rows: ForEachNode, from: number, to: number, members: Node[]): void;
}

/** The container that a node dissolves into, if it builds only some of its rows. */
export function windowOver(node: Node): RowWindow | undefined {
  let container = node.owner;
  while (container?.element.kind.role === 'list') container = container.owner;
  const window = container as (Node & RowWindow) | null;
  return window?.isWindowed ? window : undefined;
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
    const [from, to] = windowOver(this)?.rangeOf(this) ?? [0, this.ids.length];
    if (from !== this.first) this.membersChanged();
    this.first = from;
    this.reconcileRows(from, Math.min(to, this.ids.length));
    this.shown = this.props;
  }

  private readIds(): unknown[] {
    const { items, idOf } = this.props;
    const ids = items.map((item, index) => idOf(item, index));
    // Numbers that only rise, as indices do, cannot occur twice.
    if (ids.every((id, index) => typeof id === 'number' && (index === 0 || id > (ids[index - 1] as number))))
      return ids;
    const seen = new Set<unknown>();
    ids.forEach((id, index) => {
      if (id === undefined)
        fail('ForEach', `item ${index}, ${describe(items[index])}, has no id`, 'Name its key with { id }');
      if (seen.has(id)) fail('ForEach', `the id ${describe(id)} occurs twice`, 'Give each item an id of its own');
      seen.add(id);
    });
    return ids;
  }

  private reconcileRows(from: number, to: number): void {
    const { departures } = this.runtime;
    const previous = this.children as readonly RowNode[];
    const rows: RowNode[] = Array(Math.max(0, to - from));
    // Rows that have kept their places need no looking up, and mostly all have.
    let kept = 0;
    while (kept < rows.length && kept < previous.length && previous[kept].id === this.ids[from + kept]) kept++;
    const unused = new Map(previous.slice(kept).map((row) => [row.id, row]));
    for (let at = 0; at < rows.length; at++) {
      const id = this.ids[from + at];
      const row =
        at < kept ? previous[at] : (unused.get(id) ?? (departures.revive(this, id, ROW) as RowNode | undefined));
      if (at >= kept && row) unused.delete(id);
      row?.follow(from + at);
      rows[at] = row ?? new RowNode(id, from + at).mount(ROW, this, this.env);
    }
    for (const [id, row] of unused) departures.add(row, id);
    this.children = rows;
    if (kept < rows.length || kept < previous.length) this.membersChanged();
  }

  override collectMembers(members: Node[]): void {
    const window = windowOver(this);
    window?.collectGap(this, 0, this.first, members);
    super.collectMembers(members);
    window?.collectGap(this, this.first + this.children.length, this.ids.length, members);
  }
}
