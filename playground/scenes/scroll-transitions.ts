import {
  Angle,
  Animation,
  HStack,
  ScrollTransitionConfiguration,
  ScrollView,
  scene,
  Text,
  tunable,
  type View,
  VStack,
} from 'kinetree';
import { artwork, backdrop, caption } from './support/theme.js';

const poster = (row: string, index: number): View =>
  artwork(index).frame({ width: 104, height: 112 }).cornerRadius(18).accessibilityIdentifier(`${row}-${index}`);

function shelf(name: string, title: string, first: number, transition: (poster: View) => View): View {
  const posters = Array.from({ length: 9 }, (_, index) => transition(poster(name, first + index)));
  return VStack(
    { alignment: 'leading', spacing: 0 },
    HStack(Text(name).font('subheadline').bold(), caption(title)).padding('leading', 20),
    ScrollView(
      'horizontal',
      { showsIndicators: false },
      HStack({ spacing: 12 }, posters).padding({ top: 12, bottom: 12, leading: 20, trailing: 20 }),
    ).accessibilityIdentifier(name),
  );
}

const script = ['Interactive', 'Animated', 'Two ends'].flatMap((scroll, index) => [
  { at: 0.1 + index * 0.8, scroll, by: { x: 290 }, duration: 1.2 },
  { at: 3.1 + index * 0.8, scroll, by: { x: -290 }, duration: 1.2 },
]);

export default scene({ width: 400, height: 510, duration: 6.4, background: backdrop, script }, () => {
  const spring = tunable('animated', Animation.bouncy());
  const scale = tunable('scale at the ends', 0.6, { min: 0, max: 1, step: 0.05 });
  const tilt = { topLeading: -20, identity: 0, bottomTrailing: 20 };

  return VStack(
    { spacing: 6 },
    shelf('Interactive', 'follows the scrolling', 0, (poster) =>
      poster
        .compositingGroup()
        .scrollTransition((content, phase) =>
          content.opacity(phase === 'identity' ? 1 : 0.2).scaleEffect(phase === 'identity' ? 1 : scale),
        ),
    ),
    shelf('Animated', 'springs at a threshold', 2, (poster) =>
      poster.scrollTransition(ScrollTransitionConfiguration.animated(spring).threshold(0.8), (content, phase) =>
        content.scaleEffect(phase === 'identity' ? 1 : scale).rotationEffect(Angle.degrees(tilt[phase])),
      ),
    ),
    shelf('Two ends', 'turns in, and fades out', 4, (poster) =>
      poster
        .compositingGroup()
        .scrollTransition({ topLeading: 'animated', bottomTrailing: 'interactive' }, (content, phase) =>
          content
            .opacity(phase === 'topLeading' ? 0.15 : 1)
            .scaleEffect(phase === 'bottomTrailing' ? scale : 1)
            .rotationEffect(Angle.degrees(phase === 'bottomTrailing' ? 60 : 0)),
        ),
    ),
  ).padding('top', 12);
});
