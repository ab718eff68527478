import {
  Animation,
  Color,
  Label,
  List,
  NavigationLink,
  NavigationStack,
  scene,
  Text,
  tunable,
  useState,
  VStack,
  view,
  withAnimation,
  ZStack,
} from 'kinetree';
import { MapPin } from 'lucide';
import { artwork, backdrop, caption } from './support/theme.js';
import { TRAIL_NOTES, TRAILS, type Trail, trailRow } from './support/trails.js';

const Detail = view(({ trail }: { trail: Trail }) => {
  const spring = tunable('zoom', Animation.spring({ duration: 0.6, bounce: 0.2 }));
  const zoomedScale = tunable('zoomed scale', 1.73, { min: 0.5, max: 2.5, step: 0.01 });
  const zoom = useState(false);
  const isZoomed = zoom.value;

  const notes = VStack(
    { alignment: 'leading', spacing: 20 },
    VStack(
      { alignment: 'leading', spacing: 4 },
      Text(trail.name).font('title2').bold(),
      caption('Tap the picture to zoom'),
    )
      .frame({ height: 72 })
      .padding('leading', 88),
    Text(TRAIL_NOTES).font('callout').lineSpacing(3).foregroundStyle('secondary'),
    VStack(
      { alignment: 'leading', spacing: 12 },
      caption('NEARBY'),
      [1, 2, 3].map((step) => trailRow(TRAILS[(trail.id + step) % TRAILS.length])),
    ),
  );

  const picture = artwork(trail.id)
    .overlay(
      { alignment: 'bottomLeading' },
      isZoomed && Label(trail.name, MapPin).font('caption').bold().foregroundStyle(Color.white).padding(12),
    )
    .frame({ width: 220, height: 220 })
    .saturation(isZoomed ? 1 : 0.2)
    .cornerRadius(isZoomed ? 0 : 110)
    .accessibilityIdentifier('picture')
    .onTapGesture(() =>
      withAnimation(spring, () => {
        zoom.value = !zoom.value;
      }),
    )
    .scaleEffect(isZoomed ? zoomedScale : 0.33)
    .position(isZoomed ? { x: 190, y: 214 } : { x: 56, y: 48 });

  return ZStack(
    { alignment: 'top' },
    notes.padding({ top: 12, leading: 20, trailing: 20 }).opacity(isZoomed ? 0 : 1),
    picture,
  );
});

const script = [{ at: 0.2, tap: 'trail-0' }, ...[1, 2.2, 3.2, 3.4].map((at) => ({ at, tap: 'picture' }))];

export default scene({ width: 380, height: 500, duration: 4.5, background: backdrop, script }, () =>
  NavigationStack(
    Text('Trails')
      .font('largeTitle')
      .bold()
      .frame({ maxWidth: Infinity, alignment: 'leading' })
      .padding({ top: 24, leading: 20, bottom: 6 }),
    List(TRAILS, (trail) =>
      NavigationLink({ destination: () => Detail({ trail }) }, trailRow(trail)).accessibilityIdentifier(
        `trail-${trail.id}`,
      ),
    ),
  ),
);
