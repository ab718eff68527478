import type { Rect } from '../geometry/rect.js';
import type { Item, Report } from './item.js';
import type { Keepable, Painter } from './painter.js';

const MOST_CHANGES = 32;

/** Stands for an item that is costly to draw, and notes what changes in it, so that a painter can keep its picture. */
export class Still implements Keepable {
  private changes: Rect[] | null = [];
  private knownOneLayer: boolean | undefined;

  constructor(
    private readonly content: Item,
    readonly isSurelyCostly: boolean,
  ) {}

  get bounds(): Rect {
    return this.content.bounds;
  }

  get key(): string | null {
    return this.content.key;
  }

  get mayBlend(): boolean {
    return this.content.mayBlend;
  }

  get isOneLayer(): boolean {
    this.knownOneLayer ??= this.content.isOneLayer;
    return this.knownOneLayer;
  }

  get isUnderWay(): boolean {
    let at = this.content.parent;
    while (at && !at.isUnderWay) at = at.parent;
    return at !== null;
  }

  /** Use it in place of the content's own `refresh`. */
  refresh(report: Report | null): void {
    this.content.refresh((region) => {
      this.knownOneLayer = undefined;
      if (this.changes && this.changes.push(region) > MOST_CHANGES) this.changes = null;
      report?.(region);
    });
  }

  takeChanges(): readonly Rect[] | null {
    const { changes } = this;
    this.changes = [];
    return changes;
  }

  repaintSoon(): void {
    (this.content.parent as Item | null)?.invalidate();
  }

  draw(painter: Painter): void {
    if (painter.keep) painter.keep(this);
    else this.drawContent(painter);
  }

  drawContent(painter: Painter): void {
    this.content.draw(painter);
  }
}
