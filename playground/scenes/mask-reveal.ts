import { Animation, Color, Font, If, scene, Text, Transition, tunable, useState, ZStack } from 'kinetree';
import { maskReveal } from 'kinetree/effects';
import { home } from './support/home.js';
import { artwork, backdrop } from './support/theme.js';

const logo = artwork(0)
  .overlay(
    { alignment: 'bottom' },
    Text('Ridgeline')
      .font(Font.system({ size: 24, weight: 'bold' }))
      .foregroundStyle(Color.white)
      .padding('bottom', 34),
  )
  .frame({ width: 200, height: 200 });

export default scene({ width: 360, height: 420, duration: 4, background: backdrop }, () => {
  const animation = tunable('reveal', Animation.easeInOut({ duration: 1 }));
  const bobAnimation = tunable('bob', Animation.easeInOut({ duration: 0.4 }));
  const bob = tunable('bob height', 10, { min: 0, max: 40, step: 1 });
  const fade = tunable('home', Animation.easeInOut({ duration: 1 }));
  const revealed = useState(true);
  const isHome = useState(false);

  return ZStack(
    If(
      isHome.value,
      () => home().compositingGroup().transition(Transition.opacity.animation(fade)),
      () =>
        logo
          .accessibilityIdentifier('logo')
          .modifier(maskReveal({ revealed: revealed.value, animation, bob, bobAnimation }))
          .transition(Transition.opacity.animation(Animation.easeOut({ duration: 0.4 }))),
    ),
  ).task(async ({ sleep }) => {
    await sleep(2);
    revealed.value = false;
    await sleep(0.4);
    isHome.value = true;
  });
});
