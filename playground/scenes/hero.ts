import {
  Animation,
  ForEach,
  GridItem,
  LazyVGrid,
  scene,
  Text,
  Transition,
  tunable,
  useNamespace,
  useState,
  type View,
  VStack,
  withAnimation,
  ZStack,
} from 'kinetree';
import { artwork, backdrop, caption, surface } from './support/theme.js';
import { TRAIL_NOTES, TRAILS, type Trail } from './support/trails.js';

const SMALL = { width: 164, height: 188 };
const LARGE = { width: 340, height: 460 };

/** A picture over some words. It takes any size, so that it can follow a matched frame, and cuts off what does not fit. */
const poster = ({ id }: Trail, words: View): View =>
  VStack(
    { alignment: 'leading', spacing: 0 },
    artwork(id).cornerRadius(16).aspectRatio(1.1, { contentMode: 'fit' }).fixedSize({ vertical: true }),
    words.padding({ top: 11, leading: 10 }).fixedSize().frame({ width: 0, alignment: 'leading' }),
  )
    .padding(8)
    .frame({ minHeight: 0, maxHeight: Infinity, alignment: 'top' })
    .background(surface)
    .cornerRadius(24);

const story = ({ name, facts }: Trail): View =>
  VStack(
    { alignment: 'leading', spacing: 4 },
    Text(name).font('title2').bold(),
    caption(facts),
    Text(TRAIL_NOTES).font('subheadline').foregroundStyle('secondary').padding('top', 4),
  ).frame({ width: 304, alignment: 'leading' });

/** The detail is solid from the start and fades over a solid card, so nothing shows through the pair. */
const handOver = Transition.asymmetric({ insertion: Transition.identity, removal: Transition.opacity });

const script = [
  { at: 0.1, tap: 'card-3' },
  { at: 1.5, tap: 'detail' },
  { at: 2.5, tap: 'card-0' },
  { at: 3.9, tap: 'detail' },
];

export default scene({ width: 380, height: 500, duration: 5, background: backdrop, script }, () => {
  const spring = tunable('spring', Animation.spring({ duration: 0.55, bounce: 0.15 }));
  const recede = tunable('scale of the others', 0.9, { min: 0.5, max: 1, step: 0.01 });
  const namespace = useNamespace();
  const opened = useState<Trail | null>(null);
  const lastOpened = useState<Trail | null>(null);
  const open = (trail: Trail | null) => (): void =>
    withAnimation(spring, () => {
      opened.value = trail;
      lastOpened.value = trail ?? lastOpened.value;
    });

  const cell = (trail: Trail): View => {
    const isBehind = opened.value !== null && opened.value !== trail;
    return ZStack(
      opened.value !== trail &&
        poster(trail, Text(trail.name).font('subheadline').bold())
          .accessibilityIdentifier(`card-${trail.id}`)
          .matchedGeometryEffect({ id: trail.id, in: namespace })
          .onTapGesture(open(trail))
          .transition(Transition.identity),
    )
      .frame(SMALL)
      .scaleEffect(isBehind ? recede : 1)
      .opacity(isBehind ? 0 : 1)
      .zIndex(trail === lastOpened.value ? 1 : 0);
  };

  const detail = (trail: Trail): View =>
    poster(trail, story(trail))
      .accessibilityIdentifier('detail')
      .matchedGeometryEffect({ id: trail.id, in: namespace })
      .frame(LARGE)
      .compositingGroup()
      .onTapGesture(open(null))
      .id(trail.id)
      .zIndex(1)
      .transition(handOver);

  const column = GridItem.fixed(SMALL.width, { spacing: 12 });
  return ZStack(
    LazyVGrid({ columns: [column, column], spacing: 12 }, ForEach(TRAILS.slice(0, 4), cell)).allowsHitTesting(
      !opened.value,
    ),
    opened.value && detail(opened.value),
  );
});
