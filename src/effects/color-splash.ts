import { checkOptions } from '../errors/check.js';
import { refuseExtra } from '../errors/extra.js';
import {
  Animation,
  type Color,
  ForEach,
  Transition,
  useState,
  type View,
  view,
  withAnimation,
  ZStack,
} from '../index.js';
import { animationRule, colorRule } from './rules.js';
import { SplashShape, type Wipe, wipeRule } from './splash-shape.js';

/** The colour that `ColorSplash` shows, and how a new one arrives. */
export interface ColorSplashOptions {
  color: Color;
  /** `'leading'` by default. A wipe that is under way keeps the one it began with. */
  wipe?: Wipe;
  /** easeInOut for 0.5 s by default. */
  animation?: Animation;
}

type Layer = ColorSplashOptions & { id: number };

const Wiping = view(({ color, wipe, animation, onCovered }: Layer & { onCovered(): void }) => {
  const progress = useState(0);
  const cover = (): void => {
    progress.value = 1;
  };
  return SplashShape({ progress: progress.value, wipe })
    .fill(color)
    .onAppear(() =>
      withAnimation(
        animation ?? Animation.easeInOut({ duration: 0.5 }),
        { completionCriteria: 'removed' },
        cover,
        onCovered,
      ),
    );
});

const Splashes = view((options: ColorSplashOptions) => {
  const layers = useState<readonly Layer[]>([{ ...options, id: 0 }]);
  const [ground, ...wiping] = layers.value;
  const dropBelow = (id: number): void => {
    layers.value = layers.value.filter((layer) => layer.id >= id);
  };
  return ZStack(
    ground.color,
    ForEach(wiping, { id: 'id' }, (layer) =>
      Wiping({ ...layer, onCovered: () => dropBelow(layer.id) }).transition(Transition.identity),
    ),
  )
    .clipped()
    .onChange(options.color, () => {
      layers.value = [...layers.value, { ...options, id: layers.value[layers.value.length - 1].id + 1 }];
    });
});

/** Fills the space it is offered with a colour. Each new colour wipes over the last, even in mid-wipe. */
export function ColorSplash(options: ColorSplashOptions, ...extra: []): View {
  refuseExtra('ColorSplash', extra);
  const rules = { color: colorRule, wipe: wipeRule, animation: animationRule };
  return Splashes(checkOptions('ColorSplash', options, rules, ['color']));
}
