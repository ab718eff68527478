import {
  Animation,
  type Color,
  Group,
  HStack,
  Icon,
  type IconNode,
  If,
  Label,
  RoundedRectangle,
  scene,
  Transition,
  tunable,
  useState,
  type View,
  VStack,
  withAnimation,
} from 'kinetree';
import {
  Anchor,
  ArrowRight,
  ArrowUp,
  ChevronsLeft,
  Eye,
  Layers,
  Maximize2,
  Moon,
  MoveUpRight,
  Shuffle,
  Sun,
} from 'lucide';
import { badge } from './support/controls.js';
import { accent, backdrop, palette, track } from './support/theme.js';
import { tile } from './support/tile.js';

const { opacity, scale, slide, move, push, offset, asymmetric } = Transition;

const ROWS: [name: string, icon: IconNode, transition: Transition][][] = [
  [
    ['opacity', Eye, opacity],
    ['scale', Maximize2, scale()],
    ['scale, anchored', Anchor, scale(0.2, { anchor: 'bottomLeading' })],
  ],
  [
    ['slide', ArrowRight, slide],
    ['move', ArrowUp, move({ edge: 'top' })],
    ['push', ChevronsLeft, push({ from: 'trailing' })],
  ],
  [
    ['offset', MoveUpRight, offset({ x: 80, y: -70 })],
    ['combined', Layers, scale(2).combined(opacity)],
    ['asymmetric', Shuffle, asymmetric({ insertion: scale(), removal: move({ edge: 'leading' }) })],
  ],
];

const branch = (title: string, icon: IconNode, color: Color): View =>
  Label(title, icon).font('title3').bold().foregroundStyle(color).frame({ height: 56 }).accessibilityIdentifier(title);

export default scene({ width: 400, height: 520, duration: 4.8, background: backdrop }, () => {
  const animation = tunable('transition', Animation.easeInOut({ duration: 0.8 }));
  const every = tunable('seconds between', 1.2, { min: 0.2, max: 4, step: 0.1 });
  const isShown = useState(true);
  const toggle = (): void =>
    withAnimation(animation, () => {
      isShown.value = !isShown.value;
    });

  const rows = ROWS.map((row, line) =>
    HStack(
      { spacing: 12 },
      row.map(([name, icon, transition], column) =>
        tile(
          name,
          RoundedRectangle({ cornerRadius: 15 })
            .strokeBorder(track, { lineWidth: 2, dash: [5, 4] })
            .frame({ width: 52, height: 52 }),
          isShown.value &&
            badge(Icon(icon), accent(line * 3 + column), 54)
              .accessibilityIdentifier(name)
              // A move goes by the view's own size, so this frame takes it out of the tile.
              .frame({ maxWidth: Infinity, maxHeight: Infinity })
              .zIndex(1)
              .transition(transition),
        ),
      ),
    ),
  );

  const branches = Group(
    If(
      isShown.value,
      () => branch('Day', Sun, palette.amber),
      () => branch('Night', Moon, palette.indigo),
    ),
  ).transition(push({ from: 'trailing' }));

  return VStack(
    { spacing: 12 },
    rows,
    tile('one transition on a Group with two branches', branches).frame({ height: 90 }),
  )
    .padding(16)
    .onAppear(toggle)
    .onTimer({ every }, toggle);
});
