import {
  Animation,
  Capsule,
  Color,
  Font,
  ForEach,
  HStack,
  Icon,
  Image,
  Label,
  scene,
  Text,
  tunable,
  useState,
  VerticalAlignment,
  type View,
  type ViewDimensions,
  VStack,
} from 'kinetree';
import { ArrowRight } from 'lucide';
import { artworkURL, backdrop, palette } from './support/theme.js';
import { tile } from './support/tile.js';
import { TRAILS, type Trail } from './support/trails.js';

/** Stacks pass a custom guide up, so it can line up views that are not siblings. */
const chosen = VerticalAlignment((d) => d.guide('top'));

const middle = (d: ViewDimensions): number => d.height / 2;

const ALIGNMENTS = ['top', 'firstTextBaseline', 'center', 'firstTextBaseline'] as const;

const script = [
  { at: 0.1, tap: 'baselines' },
  { at: 0.7, tap: 'trail-3' },
  { at: 1.6, tap: 'baselines' },
  { at: 2.1, tap: 'trail-1' },
  { at: 2.8, tap: 'baselines' },
];

export default scene({ width: 380, height: 440, duration: 4, background: backdrop, script }, () => {
  const spring = tunable('spring', Animation.snappy());
  const turn = useState(0);
  const choice = useState(0);
  const alignment = ALIGNMENTS[turn.value % ALIGNMENTS.length];

  const baselines = HStack(
    { alignment, spacing: 10 },
    Image(artworkURL(0, { width: 120, height: 120 }))
      .resizable()
      .frame({ width: 30, height: 30 })
      .cornerRadius(6)
      .accessibilityIdentifier('image'),
    Text('1,280')
      .font(Font.system({ size: 56, weight: 'bold' }))
      .accessibilityIdentifier('height'),
    Text('metres up').font('subheadline').foregroundStyle('secondary').accessibilityIdentifier('unit'),
  ).background(
    { alignment: { horizontal: 'center', vertical: alignment } },
    Capsule().fill(palette.rose.opacity(0.6)).frame({ width: 316, height: 2 }),
  );

  const row = ({ id, name, icon }: Trail): View =>
    Label(name, icon)
      .font('title3')
      .fontWeight('semibold')
      .foregroundStyle(id === choice.value ? palette.indigo : Color.secondary)
      .frame({ height: 32 })
      .accessibilityIdentifier(`trail-${id}`)
      .onTapGesture(() => {
        choice.value = id;
      });

  const pointer = HStack(Text('Next'), Icon(ArrowRight))
    .font('subheadline')
    .bold()
    .foregroundStyle(Color.white)
    .frame({ width: 92, height: 32 })
    .background(palette.indigo, { in: Capsule() })
    .accessibilityIdentifier('pointer');

  // Only the chosen row sets the guide: a stack takes the mean of the rows that do.
  const list = HStack(
    { alignment: chosen, spacing: 20 },
    VStack(pointer.alignmentGuide(chosen, middle)),
    VStack(
      { alignment: 'leading', spacing: 14 },
      ForEach(TRAILS.slice(0, 4), (trail) =>
        row(trail).alignmentGuide(trail.id === choice.value ? chosen : VerticalAlignment.center, middle),
      ),
    ),
  );

  return VStack(
    { spacing: 12 },
    tile(`alignment: ${alignment}`, baselines)
      .frame({ height: 140 })
      .accessibilityIdentifier('baselines')
      .onTapGesture(() => {
        turn.value += 1;
      }),
    tile('a custom guide, across two stacks', list),
  )
    .padding(16)
    .animation(spring, { value: [turn.value, choice.value] });
});
