import {
  Animation,
  Button,
  Color,
  HStack,
  Icon,
  Material,
  RoundedRectangle,
  Spacer,
  scene,
  Text,
  Transition,
  tunable,
  useClock,
  useState,
  VStack,
  withAnimation,
} from 'kinetree';
import { Check } from 'lucide';
import { badge, pill } from './support/controls.js';
import { artwork, backdrop, caption, palette } from './support/theme.js';
import { TRAILS } from './support/trails.js';

const dropIn = Transition.asymmetric({
  insertion: Transition.move({ edge: 'top' }).combined(Transition.opacity),
  removal: Transition.opacity,
});

const banner = HStack(
  { spacing: 12 },
  badge(Icon(Check), palette.mint),
  VStack(
    { alignment: 'leading', spacing: 2 },
    Text('Trail saved').font('subheadline').bold(),
    caption('The map now works offline'),
  ),
  Spacer(),
)
  .padding(12)
  .background(Material.thin, { in: RoundedRectangle({ cornerRadius: 20 }) })
  .accessibilityIdentifier('banner')
  .padding(12);

export default scene(
  { width: 360, height: 440, duration: 3.2, background: backdrop, script: [{ at: 0.1, tap: 'save' }] },
  () => {
    const arrive = tunable('arrive', Animation.spring({ duration: 0.6, bounce: 0.25 }));
    const leave = tunable('leave', Animation.easeOut({ duration: 0.5 }));
    const seconds = tunable('seconds shown', 2, { min: 0.5, max: 5, step: 0.1 });
    const isShown = useState(false);
    const show = (value: boolean): void =>
      withAnimation(value ? arrive : leave, () => {
        isShown.value = value;
      });
    const clock = useClock();
    const save = (): void => {
      if (isShown.value) return;
      show(true);
      clock.after(seconds, () => show(false));
    };
    const { name, facts } = TRAILS[0];

    return VStack(
      { spacing: 16 },
      artwork(0)
        .overlay(
          { alignment: 'topLeading' },
          Text(name).font('largeTitle').bold().foregroundStyle(Color.white).padding(24),
        )
        .overlay({ alignment: 'top' }, isShown.value && banner.transition(dropIn))
        .cornerRadius(28),
      HStack(
        VStack({ alignment: 'leading', spacing: 2 }, Text('Walk of the week').font('headline'), caption(facts)),
        Spacer(),
        Button('Save', save).buttonStyle(pill(palette.indigo)).accessibilityIdentifier('save'),
      ).padding('horizontal', 8),
    ).padding(20);
  },
);
