import 'kinetree/testing';
import {
  Angle,
  Animation,
  Color,
  type Content,
  ContentTransition,
  Font,
  Icon,
  If,
  modifier,
  RoundedRectangle,
  Text,
  Transition,
  useNamespace,
  useState,
  view,
  ZStack,
} from 'kinetree';
import { Heart, Star } from 'lucide';
import { expect, test } from 'vitest';
import { animate } from '../../support/animation.js';

const SHEET = {
  width: 84,
  height: 64,
  background: Color.white,
  times: [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2],
  columns: 9,
};

/** Switches on at 0 s and off at 1 s, each in a second of linear motion. */
const thereAndBack = (content: (isOn: boolean, namespace) => Content) =>
  view(() => {
    const isOn = useState(false);
    return ZStack(content(isOn.value, useNamespace()))
      .onAppear(() => animate(isOn, true))
      .task(async ({ sleep }) => {
        await sleep(1);
        animate(isOn, false);
      });
  })();

const tile = (color: Color) => RoundedRectangle({ cornerRadius: 6 }).fill(color);
const card = tile(Color.blue).overlay(Text('Hi').foregroundStyle(Color.white)).frame({ width: 34, height: 24 });
const outline = RoundedRectangle({ cornerRadius: 6 }).stroke(Color.gray).frame({ width: 34, height: 24 }).zIndex(-1);
const turned = modifier((content, { degrees }: { degrees: number }) =>
  content.rotationEffect(Angle.degrees(degrees), { anchor: 'bottomLeading' }),
);
const FLIPS = { willAppear: -90, identity: 0, didDisappear: 90 };

test.each(
  Object.entries({
    identity: Transition.identity,
    opacity: Transition.opacity,
    scale: Transition.scale(),
    slide: Transition.slide,
    move: Transition.move({ edge: 'top' }),
    push: Transition.push({ from: 'bottom' }),
    offset: Transition.offset({ x: 20, y: 14 }),
    'blur-replace': Transition.blurReplace(),
    combined: Transition.move({ edge: 'leading' }).combined(Transition.opacity),
    asymmetric: Transition.asymmetric({ insertion: Transition.scale(), removal: Transition.push({ from: 'top' }) }),
    'own-animation': Transition.scale().animation(Animation.bouncy({ duration: 0.6, extraBounce: 0.3 })),
    modifier: Transition.modifier({ active: turned({ degrees: -90 }), identity: turned({ degrees: 0 }) }),
    custom: Transition((content, phase) => content.rotation3DEffect(Angle.degrees(FLIPS[phase]), { axis: { y: 1 } })),
  }),
)('the %s transition, in and out', async (name, transition) => {
  await expect(thereAndBack((isOn) => [outline, isOn && card.transition(transition)])).toMatchGoldenSheet({
    ...SHEET,
    name,
  });
});

const large = Font.system({ size: 30 });

test.each(
  Object.entries({
    'content-opacity': (isOn) =>
      Text(isOn ? 'On' : 'Off')
        .font(large)
        .contentTransition(ContentTransition.opacity),
    'numeric-text': (isOn) =>
      Text(isOn ? '120' : '119')
        .font(large)
        .monospacedDigit()
        .contentTransition(ContentTransition.numericText({ value: Number(isOn) })),
    'icon-replace': (isOn) =>
      Icon(isOn ? Star : Heart)
        .font(large)
        .contentTransition(ContentTransition.symbolEffect('replace')),
    'matched-geometry': (isOn, namespace) => {
      const hero = (color, side, x, y) =>
        tile(color)
          .matchedGeometryEffect({ id: 'hero', in: namespace })
          .frame({ width: side, height: side })
          .position({ x, y });
      return If(
        isOn,
        () => hero(Color.orange, 40, 58, 38),
        () => hero(Color.blue, 16, 14, 14),
      );
    },
  }),
)('%s, there and back', async (name, content) => {
  await expect(thereAndBack(content)).toMatchGoldenSheet({ ...SHEET, name });
});
