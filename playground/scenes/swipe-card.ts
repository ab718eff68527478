import {
  Angle,
  Animation,
  Color,
  DragGesture,
  Font,
  ForEach,
  RoundedRectangle,
  scene,
  Text,
  Transition,
  tunable,
  useState,
  VStack,
  view,
  withAnimation,
  ZStack,
} from 'kinetree';
import { artwork, backdrop, caption } from './support/theme.js';

const PLACES = ['Violet hills', 'Glacier bay', 'Copper dunes', 'Fern valley', 'Moon pass', 'Rose coast'];
const REST = { width: 0, height: 0 };

const stamp = (text: string, opacity: number) =>
  Text(text)
    .font(Font.system({ size: 20, weight: 'heavy' }))
    .padding({ top: 4, bottom: 4, leading: 10, trailing: 10 })
    .overlay(RoundedRectangle({ cornerRadius: 8 }).stroke({ lineWidth: 3 }))
    .padding(20)
    .opacity(Math.min(1, Math.max(0, opacity)));

const Card = view(({ index, onSwiped }: { index: number; onSwiped(): void }) => {
  const threshold = tunable('threshold', 150, { min: 40, max: 240, step: 5 });
  const springBack = tunable('spring back', Animation.spring({ duration: 0.5, bounce: 0.3 }));
  const flyOff = tunable('fly off', Animation.smooth({ duration: 0.4 }));
  const drag = useState(REST);
  const { width: x, height: y } = drag.value;

  return artwork(index)
    .overlay(
      { alignment: 'bottomLeading' },
      Text(PLACES[index % PLACES.length])
        .font('title2')
        .bold()
        .padding(20),
    )
    .overlay({ alignment: 'topLeading' }, stamp('KEEP', x / threshold))
    .overlay({ alignment: 'topTrailing' }, stamp('SKIP', -x / threshold))
    .foregroundStyle(Color.white)
    .frame({ width: 230, height: 310 })
    .cornerRadius(24)
    .accessibilityIdentifier(`card-${index}`)
    .rotationEffect(Angle.degrees(x / 20))
    .offset({ x, y })
    .gesture(
      DragGesture()
        .onChanged(({ translation }) => {
          drag.value = translation;
        })
        .onEnded(({ translation: { width, height } }) => {
          const isGone = Math.abs(width) > threshold;
          const release = () => {
            drag.value = isGone ? { width: Math.sign(width) * 500, height } : REST;
          };
          withAnimation(isGone ? flyOff : springBack, release, () => isGone && onSwiped());
        }),
    );
});

const script = [
  { at: 0.1, drag: 'card-0', by: { x: -110, y: 14 }, duration: 0.5 },
  { at: 1.5, drag: 'card-0', by: { x: 170, y: -20 }, duration: 0.5 },
  { at: 3, drag: 'card-1', by: { x: -170, y: 10 }, duration: 0.4 },
];

export default scene({ width: 400, height: 440, duration: 4.5, background: backdrop, script }, () => {
  const top = useState(0);
  const onSwiped = () =>
    withAnimation(Animation.snappy({ duration: 0.35 }), () => {
      top.value += 1;
    });

  return VStack(
    { spacing: 44 },
    ZStack(
      ForEach([top.value, top.value + 1, top.value + 2], (index, depth) =>
        Card({ index, onSwiped })
          .scaleEffect(1 - depth * 0.07, { anchor: 'bottom' })
          .offset({ y: depth * 12 })
          .allowsHitTesting(depth === 0)
          .zIndex(-index)
          .transition(Transition.asymmetric({ insertion: Transition.scale(0.8), removal: Transition.identity })),
      ),
    ),
    caption('Swipe right to keep, left to skip'),
  );
});
