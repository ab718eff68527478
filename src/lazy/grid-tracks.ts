import { clamp } from '../geometry/point.js';
import type { Alignment } from '../layout/alignment.js';
import { DEFAULT_SPACING } from '../layout/traits.js';
/** What a `GridItem` asks for. */
export interface TrackSpec {
  readonly sizing: 'fixed' | 'flexible' | 'adaptive';
  readonly options: { spacing?: number | null; alignment?: Alignment | null; minimum?: number; maximum?: number };
}

export interface Track {
  readonly start: number;
  readonly size: number;
  readonly alignment: Alignment | null | undefined;
}

/** Shares `room` among the items from first to last. Without room, each takes its minimum. */
export function resolveTracks(items: readonly TrackSpec[], room: number | null): Track[] {
  const gapOf = ({ options }: TrackSpec): number => options.spacing ?? DEFAULT_SPACING;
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
