import type { Rect } from '../geometry/rect.js';
import type { Box } from '../layout/box.js';
import { sameVector } from '../motion/vector.js';
import type { LazyRows } from '../scrolling/find-view.js';
import { type Children, Element } from '../tree/element.js';
import { ForEachNode, ROW, type Rows, RowsNode } from '../tree/for-each-node.js';
import { isCoveredKey } from '../tree/lifecycle-nodes.js';
import type { Node } from '../tree/node.js';
import { containerFor } from '../tree/reconcile.js';
import { Extents } from './extents.js';
import { LazyRow, rowOver } from './lazy-row.js';
import { Peek } from './peek.js';
import { firstPassing, indexFinder } from './search.js';
import { SECTION_PARTS, SectionNode } from './section-node.js';

/** The lazy container, as its lists see it. */
export interface ListContainer extends Box {
  /** False outside a scroll view, where it builds every row. */
  readonly isWindowed: boolean;
  readonly trackCount: number;
  /** Whether it lies across a row of another lazy container, which needs its breadth at once. */
  readonly isAcrossRow: boolean;
  /** Call it when rows have been inserted, removed or moved. */
  wasEdited(): void;
  regionOf(list: RowsNode, from: number, to: number): Rect | undefined;
}

/** More static children than this were made by a loop, and are treated as the rows of a ForEach are. */
const MOST_WRITTEN = 32;
/** A row of so few views is built in one go, so that it is measured whole. */
const MOST_IN_ONE_GO = 8;

const STATIC = Symbol('static');
const byIndex = (_: unknown, index: number): number => index;
const itself = (child: unknown): Children => child as Children;

/** Whether a child is a blank or a list, and so shows nothing until rows of its own are built. */
function isStructure(child: unknown): boolean {
  if (!(child instanceof Element) || child.kind === ForEachNode) return true;
  return child.kind.role === 'list' && child.content !== undefined && isStructure(child.content);
}

/** The element that stands for an array of views or for a ForEach inside a lazy container. */
export function toRowList(content: Children): Children {
  if (Array.isArray(content))
    return new Element(RowList, { items: [...content], idOf: byIndex, row: itself }, undefined, STATIC);
  const isForEach = content instanceof Element && content.kind === ForEachNode;
  return isForEach ? new Element(RowList, content.props as Rows) : content;
}

/**
 * Rows of which only those that its container chooses are built. Among the container's members it stands before and
 * after its rows.
 */
export class RowList extends RowsNode implements LazyRows {
  container!: ListContainer;
  extents!: Extents;
  /** The rows in the window: from the first index up to, not including, the second. */
  range: readonly number[] = [0, 0];
  /** Rows that are built wherever they are. */
  private kept: readonly number[] = [];
  /** Static children that are always there, so that the lists in them count in the container's length. */
  private structure: readonly number[] = [];
  private rows: readonly LazyRow[] = [];
  /** Static children that have left the window and are kept for their state. */
  private readonly parked = new Map<number, LazyRow>();
  private outer: LazyRow | undefined;
  /** Finds rows as they were before the edits of one commit. */
  private former: { readonly commit: number; indexOf(id: unknown, index: number): number } | undefined;

  get isStatic(): boolean {
    return this.element.subkind === STATIC;
  }

  get isSection(): boolean {
    return this.owner instanceof SectionNode;
  }

  /** A header or a footer is pinned as a whole. */
  get buildsAll(): boolean {
    return !this.container.isWindowed || this.outer?.part !== undefined;
  }

  private get areAlike(): boolean {
    return !this.isStatic || this.ids.length > MOST_WRITTEN;
  }

  protected override get levels(): number {
    return Number(!this.isStatic);
  }

  rowAt(index: number): LazyRow | undefined {
    const row = this.rows[firstPassing(this.rows.length, (at) => this.rows[at].index >= index)];
    return row?.index === index ? row : undefined;
  }

  regionOf(from: number, to: number): Rect | undefined {
    return this.container.regionOf(this, from, to);
  }

  findUnbuilt(id: unknown): number {
    const peek = new Peek(this, id);
    return this.ids.findIndex((_, index) => !this.rowAt(index) && peek.isInRow(this.props, index));
  }

  forgetExtents(): void {
    this.extents = new Extents(this.container.trackCount, this.areAlike);
  }

  /** Chooses the rows to build. Returns whether they are others than before. */
  select(range: readonly number[], held: readonly number[]): boolean {
    const outside = [...new Set(held)].filter((index) => index < range[0] || index >= range[1]).sort((a, b) => a - b);
    const isEmpty = range[0] >= range[1];
    if (sameVector(isEmpty ? [0, 0] : range, this.range) && sameVector(outside, this.kept)) return false;
    this.range = isEmpty ? [0, 0] : range;
    this.kept = outside;
    this.markDirty();
    return true;
  }

  protected override update(previous: Rows | undefined): void {
    const before = this.ids;
    if (!previous) {
      this.container = containerFor(this) as ListContainer;
      this.outer = rowOver(this);
      this.forgetExtents();
    }
    if (!this.takeIds(previous)) return;
    const { ids } = this;
    const isEdited = ids !== before && (ids.length !== before.length || ids.some((id, at) => id !== before[at]));
    if (this.extents.areAlike !== this.areAlike) this.forgetExtents();
    if (isEdited) this.followEdit(before);
    if (this.isStatic && ids !== before) this.followChildren();
    if (this.buildsAll || (!previous && this.isSmallPartOfRow)) this.range = [0, ids.length];
    else if (!previous && this.container.isNew && this.container.isAcrossRow) this.range = [0, 1];
    this.build(isEdited);
    this.shown = this.props;
  }

  private get isSmallPartOfRow(): boolean {
    if (!this.isStatic || this.ids.length > MOST_IN_ONE_GO) return false;
    const list = this.outer?.owner as RowList | undefined;
    return list !== undefined && (list.areAlike || list.isSmallPartOfRow);
  }

  /** Keeps every built row that is still there, until the container has seen where it now lies. */
  private followEdit(before: readonly unknown[]): void {
    const { commitCount: commit } = this.runtime;
    const indexOf = indexFinder(this.ids);
    this.extents.move((was) => indexOf(before[was], was));
    this.kept = this.rows.map(({ id, index }) => indexOf(id, index)).filter((index) => index >= 0);
    if (this.former?.commit !== commit) this.former = { commit, indexOf: indexFinder(before) };
    this.container.wasEdited();
    this.membersChanged();
  }

  private followChildren(): void {
    const { items } = this.props;
    this.structure = this.areAlike ? [] : [...items.keys()].filter((index) => isStructure(items[index]));
    for (const [index, row] of this.parked) {
      if (index < items.length) row.follow(index);
      else if (this.parked.delete(index)) row.destroy();
    }
  }

  private build(isEdited: boolean): void {
    const { ids, range, kept, structure, rows: previous } = this;
    const isShown = !this.isStatic || !this.read(isCoveredKey);
    const indices: number[] = [];
    for (let index = range[0]; index < Math.min(range[1], ids.length); index++) indices.push(index);
    const others = [...kept, ...structure].filter((index) => index < range[0] || index >= range[1]);
    if (others.length > 0) {
      indices.push(...new Set(others));
      indices.sort((a, b) => a - b);
    }
    const unused = new Map(previous.map((row) => [row.id, row]));
    this.rows = indices.map((index) => {
      const isInView = isShown && ((index >= range[0] && index < range[1]) || (!isEdited && kept.includes(index)));
      const row = unused.get(ids[index]) ?? this.bringBack(index);
      if (!row) return this.make(index, isInView);
      unused.delete(row.id);
      if (this.isStatic && !isEdited) row.setShown(isInView);
      row.follow(index);
      return row;
    });
    for (const row of unused.values()) this.drop(row, isEdited);
    this.children = this.rows;
    if (unused.size > 0 || this.rows.length !== previous.length) this.membersChanged();
  }

  private make(index: number, isInView: boolean): LazyRow {
    const part = this.isSection ? SECTION_PARTS[index] : this.outer?.part;
    const row = this.enter(new LazyRow(this.ids[index], index, this.outer, part), index);
    return row.mount(ROW, this, this.isStatic ? this.env.with(isCoveredKey, !isInView) : this.env);
  }

  private bringBack(index: number): LazyRow | undefined {
    const row = this.parked.get(index) ?? (this.runtime.departures.revive(this, this.ids[index], ROW) as LazyRow);
    this.parked.delete(index);
    return row && this.enter(row, index);
  }

  private enter(row: LazyRow, index: number): LazyRow {
    const { former, runtime } = this;
    row.enteredIn = runtime.commitCount;
    row.formerIndex = former?.commit === runtime.commitCount ? former.indexOf(row.id, index) : index;
    return row;
  }

  /** Only a row that has left the data departs, and so plays its transition. */
  private drop(row: LazyRow, isRemoved: boolean): void {
    if (isRemoved) this.runtime.departures.add(row, row.id);
    else if (this.isStatic && !row.isFromLatestCommit && row.hasState) {
      row.setShown(false);
      this.parked.set(row.index, row);
    } else row.destroy();
  }

  override collectMembers(members: Node[]): void {
    members.push(this);
    super.collectMembers(members);
    members.push(this);
  }

  override walk(visit: (node: Node) => void): void {
    super.walk(visit);
    for (const row of this.parked.values()) row.walk(visit);
  }

  protected override release(): void {
    for (const row of this.parked.values()) row.destroy();
  }
}
