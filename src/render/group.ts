import type { GridIndex } from '../geometry/grid-index.js';
import { area, containsRect, isEmpty, overlaps, type Rect, rect, sameRect, ZERO_RECT } from '../geometry/rect.js';
import { MOST_REGIONS } from './damage.js';
import { Item, type Parent, type Report } from './item.js';
import { combinedKey } from './keys.js';
import type { Drawable, Painter } from './painter.js';
import { shortcuts } from './shortcuts/late.js';

const FEWEST_TO_INDEX = 64;

/** Items drawn back to front. */
export class Group extends Item implements Parent {
  protected children: readonly Item[] = [];
  private queued: Item[] = [];
  private vacated: Rect[] = [];
  private isRestructured = false;
  /** Set from its first children until it first draws them. */
  private isFresh = false;
  private index: GridIndex | null = null;
  // The bounds as edges: unlike a width, they do not gather rounding errors as children move.
  private left = Infinity;
  private top = Infinity;
  private right = -Infinity;
  private bottom = -Infinity;

  get key(): string | null {
    return combinedKey(this.children, this.bounds);
  }

  get parts(): readonly Item[] | undefined {
    return this.children;
  }

  get isOneLayer(): boolean {
    return this.children.every(
      (child) => isEmpty(child.bounds) || (child.isOneLayer && this.within(child.bounds).length === 1),
    );
  }

  /** Looking through a large group on every frame would cost more than assuming so. */
  get mayBlend(): boolean {
    return this.children.length >= FEWEST_TO_INDEX || this.children.some((child) => child.mayBlend);
  }

  setChildren(children: readonly Item[]): void {
    const previous = this.children;
    if (
      previous.length === children.length &&
      children.every((child, at) => child === previous[at] && child.parent === this)
    )
      return;
    this.isFresh = previous.length === 0;
    const kept = new Set(this.isFresh ? undefined : children);
    for (const child of this.children) {
      if (kept.has(child)) continue;
      this.vacated.push(child.bounds);
      if (child.parent === this) child.parent = null;
    }
    let latest = -1;
    children.forEach((child, order) => {
      if (child.parent !== this) child.attach(this);
      else if (child.order < latest) child.invalidate();
      else latest = child.order;
      child.order = order;
    });
    this.children = children;
    this.isRestructured = true;
    this.enqueue();
  }

  childChanged(child: Item): void {
    this.queued.push(child);
    this.enqueue();
  }

  locate(region: Rect): Rect {
    return region;
  }

  protected refreshContent(report: Report | null): Rect {
    const { queued, children } = this;
    let mustScan = this.isRestructured || queued.length > children.length / 4;
    if (mustScan) this.index = null;
    // When most of a large group changes, merging its regions one by one would cost more than it saves.
    const whole = queued.length > Math.max(MOST_REGIONS, children.length / 2) ? report : null;
    whole?.(this.bounds);
    if (report && !whole) this.vacated.forEach(report);
    for (let at = 0; at < queued.length; at++) {
      const child = queued[at];
      if (child.parent !== this) continue;
      const before = child.bounds;
      child.refresh(whole ? null : report);
      if (this.index && !sameRect(before, child.bounds) && !this.index.move(child.order)) this.index = null;
      // The bounds can only shrink when a child that touched them moves.
      mustScan ||= this.touchesEdge(before) && !containsRect(child.bounds, before);
      if (!mustScan) this.include(child.bounds);
    }
    if (mustScan) {
      this.left = this.top = Infinity;
      this.right = this.bottom = -Infinity;
      for (let at = 0; at < children.length; at++) this.include(children[at].bounds);
    }
    this.queued = [];
    this.vacated.length = 0;
    this.isRestructured = false;
    const { left, top, right, bottom } = this;
    const bounds = right > left ? rect(left, top, right - left, bottom - top) : ZERO_RECT;
    whole?.(bounds);
    return bounds;
  }

  private touchesEdge(box: Rect): boolean {
    const { x, y, width, height } = box;
    return !isEmpty(box) && (x <= this.left || y <= this.top || x + width >= this.right || y + height >= this.bottom);
  }

  private include(box: Rect): void {
    if (isEmpty(box)) return;
    this.left = Math.min(this.left, box.x);
    this.top = Math.min(this.top, box.y);
    this.right = Math.max(this.right, box.x + box.width);
    this.bottom = Math.max(this.bottom, box.y + box.height);
  }

  private within(region: Rect): readonly Item[] {
    const { children, bounds } = this;

    const index = children.length >= FEWEST_TO_INDEX && area(region) < area(bounds) / 4 && this.indexed();
    if (index) {
      return index
        .find(region)
        .map((order) => children[order])
        .filter((child) => !isEmpty(child.bounds));
    }
    return children.filter((child) => overlaps(child.bounds, region) && !isEmpty(child.bounds));
  }

  private indexed(): GridIndex | null {
    const code = shortcuts.get();
    if (code) this.index ??= new code.GridIndex(this.children);
    return this.index;
  }

  draw(painter: Painter): void {
    // Indexing a new crowd along with its first frame spares the first small change a hitch.
    if (this.isFresh && painter.work !== undefined && this.children.length >= FEWEST_TO_INDEX) this.indexed();
    this.isFresh = false;
    const { visible } = painter;
    const near = this.within(visible);
    // A small repaint among lines of text would otherwise draw the lines above and below it too.
    painter.series(
      painter.work !== undefined && near.length < FEWEST_TO_INDEX
        ? near.filter((item) => overlaps(item.tightBounds, visible))
        : near,
    );
  }

  override forEachLeaf(region: Rect, visit: (leaf: Drawable) => void): void {
    for (const child of this.within(region)) child.forEachLeaf(region, visit);
  }

  override countDrawings(region: Rect): number {
    return this.within(region).reduce((sum, child) => sum + child.countDrawings(region), 0);
  }
}
