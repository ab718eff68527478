import type { Rect } from '../geometry/rect.js';
import type { Damage } from './damage.js';
import { Group } from './group.js';
import type { Item } from './item.js';

/** The root of what one stage shows. */
export class DisplayList extends Group {
  /** Items that read what lies behind them, and so cannot be repainted in part. */
  readonly backdrops = new Set<Item>();

  get needsFlush(): boolean {
    return this.stale !== 'nothing';
  }

  /** Brings all bounds up to date, and adds what changed to `damage`. */
  flush(damage: Damage): void {
    this.refresh(damage.isFull ? null : damage.add);
    if (damage.isFull || damage.regions.length === 0) return;
    damage.keepWhole(
      [...this.backdrops].map((item): Rect => {
        let region = item.bounds;
        for (let parent = item.parent; parent; parent = parent.parent) region = parent.locate(region);
        return region;
      }),
    );
  }
}
