import {
  Animation,
  Button,
  Capsule,
  Circle,
  HStack,
  Icon,
  scene,
  Text,
  Transition,
  tunable,
  useState,
  type View,
  VStack,
  view,
  withAnimation,
  ZStack,
} from 'kinetree';
import { Camera, Compass, MapPin } from 'lucide';
import { badge, pill } from './support/controls.js';
import { artwork, backdrop, palette, track } from './support/theme.js';

const PAGES = [
  {
    title: 'Find your trail',
    text: 'Hundreds of walks, from an easy\nhour to a week in the hills.',
    icon: Compass,
    art: 0,
    color: palette.indigo,
  },
  {
    title: 'Leave the signal',
    text: 'Every map is kept on your phone,\nso it works far from anywhere.',
    icon: MapPin,
    art: 3,
    color: palette.mint,
  },
  {
    title: 'Keep the view',
    text: 'Your pictures land on the route,\njust where you took them.',
    icon: Camera,
    art: 2,
    color: palette.coral,
  },
];

const Page = view(({ title, text, icon, art, color }: (typeof PAGES)[number]) => {
  const entrance = tunable('entrance', Animation.spring({ duration: 0.6, bounce: 0.3 }));
  const stagger = tunable('stagger', 0.12, { min: 0, max: 0.5, step: 0.01 });
  const hasEntered = useState(false);
  const entering = (order: number, content: View): View =>
    content
      .accessibilityIdentifier(`part-${art}-${order}`)
      .opacity(hasEntered.value ? 1 : 0)
      .offset({ y: hasEntered.value ? 0 : 28 })
      .animation(entrance.delay(order * stagger), { value: hasEntered.value });

  return VStack(
    { spacing: 10 },
    entering(0, artwork(art).frame({ width: 200, height: 200 }).clipShape(Circle()).compositingGroup())
      .overlay({ alignment: 'bottomTrailing' }, entering(1, badge(Icon(icon), color, 56)))
      .padding('bottom', 20),
    entering(2, Text(title).font('title').bold()),
    entering(3, Text(text).font('callout').multilineTextAlignment('center').foregroundStyle('secondary')),
  ).onAppear(() => {
    hasEntered.value = true;
  });
});

const script = [1.5, 3].map((at) => ({ at, tap: 'next' }));

export default scene({ width: 360, height: 520, duration: 4.5, background: backdrop, script }, () => {
  const turn = tunable('turn the page', Animation.snappy({ duration: 0.4 }));
  const index = useState(0);
  const page = PAGES[index.value];
  const next = (): void =>
    withAnimation(turn, () => {
      index.value = (index.value + 1) % PAGES.length;
    });
  const leave = Transition.offset({ x: -120 }).combined(Transition.opacity);

  const dots = PAGES.map((other, dot) =>
    Capsule()
      .fill(other === page ? page.color : track)
      .frame({ width: other === page ? 28 : 8, height: 8 })
      .accessibilityIdentifier(`dot-${dot}`),
  );

  return VStack(
    { spacing: 28 },
    ZStack(
      Page(page)
        .id(index.value)
        .transition(Transition.asymmetric({ insertion: Transition.identity, removal: leave })),
    ),
    HStack(dots),
    Button({ action: next }, Text(page === PAGES.at(-1) ? 'Start again' : 'Next').frame({ width: 180 }))
      .buttonStyle(pill(page.color))
      .accessibilityIdentifier('next'),
  );
});
