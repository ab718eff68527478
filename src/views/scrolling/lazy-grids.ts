import { finite, instanceOf, listOf, rule } from '../../errors/rules.js';
import {
  type Guide,
  type HorizontalAlignment,
  horizontalRule,
  toGuide,
  toGuides,
  type VerticalAlignment,
  verticalRule,
} from '../../layout/alignment.js';
import { type Axis, crossOf, oriented } from '../../layout/proposal.js';
import { DEFAULT_SPACING } from '../../layout/traits.js';
import { splitArguments } from '../arguments.js';
import type { StackOptions } from '../containers/stacks.js';
import type { Content } from '../content.js';
import { View } from '../view.js';
import { GridItem, resolveTracks, type Track } from './grid-item.js';
import { LazyBox, type Tracks } from './lazy-box.js';

interface GridProps {
  readonly axis: Axis;
  readonly items: readonly GridItem[];
  readonly guide: Guide;
  readonly spacing: number;
}

const endOf = (tracks: readonly Track[]): number => tracks[tracks.length - 1].start + tracks[tracks.length - 1].size;

class GridBox extends LazyBox<GridProps> {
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
    const proposals = tracks.map(({ size }) => oriented(axis, null, size));
    return {
      count: tracks.length,
      extent,
      proposal: (track) => proposals[track],
      position: (box, track, lineLength) => {
        const { start, size, alignment } = tracks[track];
        const guides = toGuides(alignment);
        const [across, within] = [crossOf(axis), axis].map(
          (on) =>
            this.defaultGuide(guides[on], oriented(axis, lineLength, size)) - box.guide(guides[on], proposals[track]),
        );
        return [lead + start + across, within];
      },
    };
  }
}

function grid(call: string, axis: Axis, key: 'columns' | 'rows', parts: unknown[]): View {
  const each = listOf(instanceOf(GridItem as never, 'a GridItem'));
  const itemsRule = rule(
    'an array of at least one GridItem',
    (value) => each.accepts(value) && (value as unknown[]).length > 0,
  );
  const rules = { [key]: itemsRule, alignment: axis === 'vertical' ? horizontalRule : verticalRule, spacing: finite };
  type Options = StackOptions<HorizontalAlignment> & Record<typeof key, GridItem[]>;
  const [options, content] = splitArguments<Options>(call, parts, rules, [key]);
  const { alignment = 'center', spacing = DEFAULT_SPACING } = options;
  return new View(
    GridBox,
    { axis, items: [...options[key]], guide: toGuide(alignment, crossOf(axis)), spacing },
    content,
  );
}

/** Fills columns row by row. Inside a ScrollView it builds only the `ForEach` rows near the viewport. */
export function LazyVGrid(
  options: StackOptions<HorizontalAlignment> & { columns: readonly GridItem[] },
  ...content: Content[]
): View {
  return grid('LazyVGrid', 'vertical', 'columns', [options, ...content]);
}

/** Fills rows column by column. Inside a ScrollView it builds only the `ForEach` rows near the viewport. */
export function LazyHGrid(
  options: StackOptions<VerticalAlignment> & { rows: readonly GridItem[] },
  ...content: Content[]
): View {
  return grid('LazyHGrid', 'horizontal', 'rows', [options, ...content]);
}
