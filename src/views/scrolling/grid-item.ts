import { check, checkOptions } from '../../errors/check.js';
import { finite, nonNegative, notNaN, positive } from '../../errors/rules.js';
import { clamp } from '../../geometry/point.js';
import { type Alignment, alignmentRule } from '../../layout/alignment.js';
import { DEFAULT_SPACING } from '../../layout/traits.js';
import { Value } from '../../tree/same-value.js';

/** The gap to the next item, 8 by default, and how cells sit in this one. */
export interface GridItemOptions {
  spacing?: number;
  alignment?: Alignment;
}

const RULES = { spacing: finite, alignment: alignmentRule };

/** A column of a LazyVGrid, or a row of a LazyHGrid. */
export class GridItem extends Value {
  declare private readonly isGridItem: true;

  private constructor(
    /** @internal */
    readonly sizing: 'fixed' | 'flexible' | 'adaptive',
    /** @internal */
    readonly options: GridItemOptions & { minimum?: number; maximum?: number },
  ) {
    super();
  }

  /** One track of this size. */
  static fixed(size: number, options: GridItemOptions = {}): GridItem {
    check('GridItem.fixed', 'the size', size, nonNegative);
    return new GridItem('fixed', { ...checkOptions('GridItem.fixed', options, RULES), minimum: size, maximum: size });
  }

  /** One track that takes its share of the room, within limits. The default minimum is 10. */
  static flexible(options: GridItemOptions & { minimum?: number; maximum?: number } = {}): GridItem {
    return new GridItem(
      'flexible',
      checkOptions('GridItem.flexible', options, { ...RULES, minimum: nonNegative, maximum: notNaN }),
    );
  }

  /** As many tracks of at least `minimum` as fit in its share of the room. */
  static adaptive(options: GridItemOptions & { minimum: number; maximum?: number }): GridItem {
    return new GridItem(
      'adaptive',
      checkOptions('GridItem.adaptive', options, { ...RULES, minimum: positive, maximum: notNaN }, ['minimum']),
    );
  }
}

export interface Track {
  readonly start: number;
  readonly size: number;
  readonly alignment: Alignment | undefined;
}

/** Shares `room` among the items from first to last. Without room, each takes its minimum. */
export function resolveTracks(items: readonly GridItem[], room: number | null): Track[] {
  const gapOf = ({ options }: GridItem): number => options.spacing ?? DEFAULT_SPACING;
  let left = room ?? 0;
  let sharers = 0;
  for (const [index, item] of items.entries()) {
    if (index < items.length - 1) left -= gapOf(item);
    if (item.sizing === 'fixed') left -= item.options.minimum as number;
    else sharers++;
  }
  const tracks: Track[] = [];
  let start = 0;
  for (const item of items) {
    const { minimum = 10, maximum = Infinity, alignment } = item.options;
    const gap = gapOf(item);
    const share = item.sizing === 'fixed' || room === null ? minimum : Math.max(left, 0) / sharers--;
    const count =
      item.sizing === 'adaptive' ? Math.max(1, Math.floor((share + gap) / Math.max(minimum + gap, 1) + 1e-9)) : 1;
    const size =
      item.sizing === 'adaptive'
        ? Math.min(maximum, (share - (count - 1) * gap) / count)
        : clamp(share, minimum, Math.max(minimum, maximum));
    if (item.sizing !== 'fixed') left -= count * (size + gap) - gap;
    for (let made = 0; made < count; made++, start += size + gap) tracks.push({ start, size, alignment });
  }
  return tracks;
}
