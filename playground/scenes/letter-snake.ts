import {
  Animation,
  Color,
  DragGesture,
  Font,
  HStack,
  Rectangle,
  RoundedRectangle,
  scene,
  Text,
  tunable,
  useState,
} from 'kinetree';
import { backdrop, caption, palette } from './support/theme.js';

const LETTERS = [...'KINETREE'];
const REST = { width: 0, height: 0 };

const script = [
  { at: 0.1, drag: 'letter-0', by: { y: -110 }, duration: 0.5 },
  { at: 1.6, drag: 'letter-0', by: { x: 24, y: 100 }, duration: 0.6 },
];

export default scene({ width: 400, height: 340, duration: 3.4, background: backdrop, script }, () => {
  const follow = tunable('follow', Animation.easeOut({ duration: 0.2 }));
  const lag = tunable('lag', 1 / 20, { min: 0, max: 0.2, step: 0.01 });
  const drag = useState(REST);

  return HStack(
    { spacing: 4 },
    LETTERS.map((letter, index) =>
      Text(letter)
        .font(Font.system({ size: 24, weight: 'bold' }))
        .foregroundStyle(Color.white)
        .frame({ width: 36, height: 44 })
        .background(palette.indigo.mix(palette.rose, { by: index / (LETTERS.length - 1) }).gradient, {
          in: RoundedRectangle({ cornerRadius: 10 }),
        })
        .accessibilityIdentifier(`letter-${index}`)
        .offset({ x: drag.value.width, y: drag.value.height })
        .animation(follow.delay(index * lag), { value: drag.value }),
    ),
  )
    .contentShape(Rectangle())
    .gesture(
      DragGesture()
        .onChanged(({ translation }) => {
          drag.value = translation;
        })
        .onEnded(() => {
          drag.value = REST;
        }),
    )
    .frame({ maxWidth: Infinity, maxHeight: Infinity })
    .background({ alignment: 'bottom' }, caption('Drag the word, then let go').padding(20));
});
