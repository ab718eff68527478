import { checkOptions } from '../errors/check.js';
import { refuseExtra } from '../errors/extra.js';
import { boolean, finite } from '../errors/rules.js';
import { Animation, type Modifier, modifier, Path, type Rect, shape, useState, withAnimation } from '../index.js';
import { animationRule } from './rules.js';

/** The motion of `maskReveal`. */
export interface MaskRevealOptions {
  /** False closes the mask again. True by default. */
  revealed?: boolean;
  /** How the mask opens and closes: easeInOut for 1 s by default. */
  animation?: Animation;
  /** How far the view bobs up, in points: 10 by default, and 0 for not at all. */
  bob?: number;
  /** One way of a bob, which is repeated there and back: easeInOut for 0.4 s by default. */
  bobAnimation?: Animation;
}

/** A centred circle, as wide as the longer side when fully open. */
const Iris = shape({ animatable: ['opening'] }, ({ x, y, width, height }: Rect, { opening }: { opening: number }) => {
  const side = Math.max(width, height) * Math.max(0, opening);
  return Path().addEllipse({ x: x + (width - side) / 2, y: y + (height - side) / 2, width: side, height: side });
});

const revealing = modifier((content, options: MaskRevealOptions) => {
  const { revealed = true, animation = Animation.easeInOut({ duration: 1 }) } = options;
  const { bob = 10, bobAnimation = Animation.easeInOut({ duration: 0.4 }) } = options;
  const hasAppeared = useState(false);
  const lift = useState(0);
  const isOpen = hasAppeared.value && revealed;
  const startBobbing = (): void => {
    // Only a finite animation ends a repeating one.
    withAnimation(Animation.linear({ duration: 0 }), () => {
      lift.value = 0;
    });
    withAnimation(bobAnimation.repeatForever(), () => {
      lift.value = bob;
    });
  };
  return content
    .clipShape(Iris({ opening: isOpen ? 1 : 0 }))
    .animation(animation, { value: isOpen })
    .geometryGroup()
    .offset({ y: -lift.value })
    .onAppear(() => {
      hasAppeared.value = true;
      startBobbing();
    })
    .onChange([bob, bobAnimation.definition], startBobbing);
});

/** A modifier that uncovers a view through a growing circle as it appears, while the view bobs up and down. */
export function maskReveal(options: MaskRevealOptions = {}, ...extra: []): Modifier {
  refuseExtra('maskReveal', extra);
  const rules = { revealed: boolean, animation: animationRule, bob: finite, bobAnimation: animationRule };
  return revealing(checkOptions('maskReveal', options, rules));
}
