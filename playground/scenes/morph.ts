import {
  Animation,
  Circle,
  HStack,
  LinearGradient,
  Path,
  type Shape,
  scene,
  tunable,
  useState,
  type View,
  VStack,
  withAnimation,
} from 'kinetree';
import { MorphShape } from 'kinetree/effects';
import { backdrop, captioned, palette } from './support/theme.js';

const STAR = Path().addLines(
  Array.from({ length: 11 }, (_, corner) => {
    const [angle, radius] = [(corner * Math.PI) / 5, corner % 2 ? 26 : 60];
    return { x: 60 + radius * Math.sin(angle), y: 64 - radius * Math.cos(angle) };
  }),
);
const PLAY = Path('M28 14L108 60L28 106Z');
const PAUSE = Path('M22 16H50V104H22ZM70 16H98V104H70Z');
const HEART = Path('M60 110C20 80 6 62 6 42C6 8 50 4 60 36C70 4 114 8 114 42C114 62 100 80 60 110Z');
const KEYHOLE = Path('M14 14H106V106H14ZM52 60L46 88H74L68 60A15 15 0 1 0 52 60Z');
const WAVE = Path('M8 60C25 0 43 0 60 60S95 120 112 60');
const TICK = Path('M14 64L46 96L108 26');

const paint = (...colors: (keyof typeof palette)[]) =>
  LinearGradient({ colors: colors.map((name) => palette[name]), startPoint: 'topLeading', endPoint: 'bottomTrailing' });

const tile = (name: string, content: View): View =>
  captioned(name, content.frame({ width: 120, height: 120 }).accessibilityIdentifier(name));

const script = [0.1, 1.5, 2.6, 2.85].map((at) => ({ at, tap: 'Corners' }));

export default scene({ width: 380, height: 380, duration: 4, background: backdrop, script }, () => {
  const spring = tunable('spring', Animation.spring({ duration: 0.9, bounce: 0.2 }));
  const isOn = useState(false);
  const morph = (from: Shape, to: Shape): Shape => MorphShape({ from, to, progress: Number(isOn.value) });

  return VStack(
    { spacing: 24 },
    HStack(
      { spacing: 44 },
      tile('Corners', morph(Circle(), STAR).fill(paint('amber', 'coral'))),
      tile('Pieces', morph(PLAY, PAUSE).fill(paint('sky', 'indigo'))),
    ),
    HStack(
      { spacing: 44 },
      tile('Holes', morph(HEART, KEYHOLE).fill(paint('rose', 'indigo'))),
      tile('Lines', morph(WAVE, TICK).stroke(palette.mint, { lineWidth: 10, lineCap: 'round', lineJoin: 'round' })),
    ),
  ).onTapGesture(() => withAnimation(spring, () => isOn.toggle()));
});
