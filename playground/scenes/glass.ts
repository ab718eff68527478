import {
  Angle,
  Animation,
  Button,
  Capsule,
  Circle,
  Color,
  Glass,
  GlassEffectContainer,
  HStack,
  Icon,
  If,
  scene,
  Text,
  TextField,
  tunable,
  useNamespace,
  useState,
  type View,
  VStack,
  view,
  withAnimation,
} from 'kinetree';
import { Camera, Heart, Pause, Play, Plus, Search, Share, Trash2, X } from 'lucide';
import { mosaic } from './support/mosaic.js';
import { backdrop, palette } from './support/theme.js';

const SIZE = 52;

/** The state and the namespace of one piece of glass that opens and closes. */
function useMorph() {
  const morph = tunable('morph', Animation.bouncy({ duration: 0.5 }));
  const namespace = useNamespace();
  const open = useState(false);
  const toggle = (): void =>
    withAnimation(morph, () => {
      open.value = !open.value;
    });
  const button = (name: string, label: View, { id = name, glass = Glass.regular } = {}): View =>
    Button({ action: toggle }, label.frame({ minWidth: SIZE, minHeight: SIZE }).contentShape(Capsule()))
      .accessibilityLabel(name)
      .accessibilityIdentifier(name)
      .glassEffect(glass)
      .glassEffectID(id, { in: namespace });
  return { isOpen: open.value, toggle, button, namespace };
}

const Confirmation = view(() => {
  const { isOpen, button } = useMorph();
  const word = (text: string): View => Text(text).padding('horizontal', 24);
  return GlassEffectContainer(
    { spacing: 12 },
    HStack(
      { spacing: 16 },
      If(
        isOpen,
        () => [
          button('Cancel', word('Cancel'), { id: 'Delete' }),
          button('Confirm', word('Confirm').foregroundStyle(Color.white), { glass: Glass.regular.tint(palette.rose) }),
        ],
        () => button('Delete', Icon(Trash2)),
      ),
    ),
  );
});

const Menu = view(() => {
  const { isOpen, button } = useMorph();
  return GlassEffectContainer(
    { spacing: tunable('melting distance', 12, { min: 0, max: 40, step: 1 }) },
    HStack(
      { spacing: 16 },
      button('Menu', Icon(Plus).rotationEffect(Angle.degrees(isOpen ? 45 : 0))),
      isOpen && Object.entries({ Camera, Heart, Share }).map(([name, icon]) => button(name, Icon(icon))),
    ),
  );
});

const SearchBar = view(() => {
  const { isOpen, toggle, button, namespace } = useMorph();
  const text = useState('');
  const isFocused = useState(false);
  const field = HStack(Icon(Search), TextField('Search trails', { text, isFocused, onSubmit: toggle }))
    .padding('horizontal', 18)
    .frame({ width: 244, height: SIZE })
    .accessibilityIdentifier('field')
    .glassEffect()
    .glassEffectID('Search', { in: namespace })
    .onAppear(() => {
      isFocused.value = true;
    });
  return GlassEffectContainer(
    { spacing: 12 },
    HStack(
      { spacing: 16 },
      If(
        isOpen,
        () => [field, button('Close', Icon(X))],
        () => button('Search', Icon(Search)),
      ),
    ),
  );
});

const Player = view(() => {
  const { isOpen, toggle } = useMorph();
  return Button(
    { action: toggle },
    HStack(Icon(isOpen ? Pause : Play, { filled: true }), isOpen && Text('Birdsong at dawn').fixedSize())
      .frame({ width: isOpen ? 220 : SIZE, height: SIZE })
      .clipShape(Capsule())
      .contentShape(Capsule()),
  )
    .accessibilityIdentifier('Player')
    .glassEffect(Glass.regular, { in: isOpen ? Capsule() : Circle() });
});

const script = [
  { at: 0.1, tap: 'Delete' },
  { at: 1.1, tap: 'Menu' },
  { at: 2.1, tap: 'Search' },
  { at: 2.7, type: 'Glacier' },
  { at: 3.2, tap: 'Player' },
  { at: 4.6, tap: 'Cancel' },
  { at: 5.5, tap: 'Menu' },
  { at: 6.4, tap: 'Close' },
  { at: 7.3, tap: 'Player' },
];

export default scene({ width: 378, height: 432, duration: 8.4, background: backdrop, script }, () =>
  VStack({ alignment: 'leading', spacing: 40 }, Confirmation(), Menu(), SearchBar(), Player())
    .font('headline')
    .buttonStyle(({ label }) => label)
    .frame({ width: 312, alignment: 'leading' })
    .frame({ maxWidth: Infinity, maxHeight: Infinity })
    .background(mosaic({ columns: 7, rows: 8 })),
);
