import {
  Angle,
  Animation,
  Button,
  Circle,
  HStack,
  PhaseAnimator,
  RoundedRectangle,
  scene,
  tunable,
  useState,
  type View,
  VStack,
  ZStack,
} from 'kinetree';
import { Star } from './support/star.js';
import { accent, backdrop, captioned, card, palette, track } from './support/theme.js';

const CORNERS = [
  { x: -18, y: -18 },
  { x: 18, y: -18 },
  { x: 18, y: 18 },
  { x: -18, y: 18 },
];

const CHEER = {
  rest: { scale: 1, degrees: 0, y: 0, color: palette.amber },
  crouch: { scale: 0.75, degrees: -20, y: 10, color: palette.amber },
  leap: { scale: 1.35, degrees: 72, y: -2, color: palette.coral },
};

const panel = (name: string, content: View, width: number) =>
  captioned(name, card(content.frame({ width, height: 140 }), { padding: 0 }));

const script = [0.4, 2.4].map((at) => ({ at, tap: 'star' }));

export default scene({ width: 380, height: 390, duration: 4, background: backdrop, script }, () => {
  const pulse = tunable('pulse', Animation.easeInOut({ duration: 0.8 }));
  const hop = tunable('loader', Animation.easeInOut({ duration: 0.4 }));
  const leap = tunable('leap', Animation.spring({ duration: 0.4, bounce: 0.4 }));
  const swell = tunable('swell', 2.6, { min: 1, max: 4, step: 0.1 });
  const taps = useState(0);
  const cheer = () => {
    taps.value += 1;
  };

  const dot = PhaseAnimator(
    [false, true],
    (isOut) =>
      ZStack(
        Circle()
          .opacity(isOut ? 0.15 : 0.5)
          .accessibilityIdentifier('halo')
          .scaleEffect(isOut ? swell : 1),
        Circle().scaleEffect(isOut ? 1.2 : 1),
      ),
    () => pulse,
  )
    .foregroundStyle(palette.mint)
    .frame({ width: 32, height: 32 });

  const block = RoundedRectangle({ cornerRadius: 9 });
  const loader = ZStack(
    CORNERS.map((corner) => block.fill(track).offset(corner)),
    PhaseAnimator(
      [0, 1, 2, 3],
      (phase) => block.fill(accent(phase)).accessibilityIdentifier('block').offset(CORNERS[phase]),
      () => hop,
    ),
  ).frame({ width: 30, height: 30 });

  const star = Star().phaseAnimator(
    [CHEER.rest, CHEER.crouch, CHEER.leap],
    { trigger: taps.value },
    (content, { scale, degrees, y, color }) =>
      content.foregroundStyle(color).rotationEffect(Angle.degrees(degrees)).scaleEffect(scale).offset({ y }),
    (phase) => (phase === CHEER.crouch ? Animation.easeOut({ duration: 0.2 }) : leap),
  );

  return VStack(
    { spacing: 16 },
    HStack({ spacing: 16 }, panel('Two phases', dot, 158), panel('Four phases', loader, 158)),
    panel(
      'Once for each tap',
      Button({ action: cheer }, star.frame({ width: 72, height: 72 }))
        .buttonStyle(({ label }) => label)
        .accessibilityLabel('Cheer')
        .accessibilityIdentifier('star'),
      332,
    ),
  );
});
