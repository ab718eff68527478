import { type Guide, toGuides } from '../layout/alignment.js';
import { crossOf, oriented } from '../layout/proposal.js';
import type { TrackSpec } from './grid-tracks.js';
import { resolveTracks, type Track } from './grid-tracks.js';
import { LazyBox, type LazyProps } from './lazy-box.js';
import type { Tracks } from './plan.js';

interface GridProps extends LazyProps {
  readonly items: readonly TrackSpec[];
  readonly guide: Guide;
  readonly spacing: number;
}

const endOf = (tracks: readonly Track[]): number => tracks[tracks.length - 1].start + tracks[tracks.length - 1].size;

export class LazyGridBox extends LazyBox<GridProps> {
  protected gap(): number {
    return this.props.spacing;
  }

  protected tracks(cross: number | null): Tracks {
    const { axis, items, guide } = this.props;
    const first = resolveTracks(items, cross === Infinity ? null : cross);
    const extent = Math.max(cross ?? 0, endOf(first));
    // A grid that overflows shares its room out again at its enlarged size.
    const tracks = cross !== null && extent > cross + 1e-9 ? resolveTracks(items, extent) : first;
    const lead =
      this.defaultGuide(guide, oriented(axis, 0, extent)) - this.defaultGuide(guide, oriented(axis, 0, endOf(tracks)));
    const whole = { start: -lead, size: extent, alignment: undefined };
    const proposals = [...tracks, whole].map(({ size }) => oriented(axis, null, size));
    return {
      count: tracks.length,
      extent,
      proposal: (track) => proposals[track ?? tracks.length],
      position: (box, track, lineLength) => {
        const { start, size, alignment } = track === null ? whole : tracks[track];
        const guides = alignment ? toGuides(alignment) : { ...toGuides(), [crossOf(axis)]: guide };
        const proposal = proposals[track ?? tracks.length];
        const [across, within] = [crossOf(axis), axis].map(
          (on) => this.defaultGuide(guides[on], oriented(axis, lineLength, size)) - box.guide(guides[on], proposal),
        );
        return [lead + start + across, within];
      },
    };
  }
}
