import { checkOptions } from '../errors/check.js';
import { refuseExtra } from '../errors/extra.js';
import { boolean } from '../errors/rules.js';
import { Animation, If, type Modifier, modifier, type View, ZStack } from '../index.js';
import { animationRule, viewRule } from './rules.js';
import { shimmer } from './shimmer.js';

/** What `skeleton` shows, and until when. */
export interface SkeletonOptions {
  /** True shows the placeholder, and false the view. */
  loading: boolean;
  /** By default the view itself, redacted and shimmering. */
  placeholder?: View;
  /** The fade between the two: easeInOut for 0.3 s by default. */
  animation?: Animation;
}

const standingIn = modifier((content, { loading, placeholder, animation }: SkeletonOptions) =>
  ZStack(
    If(
      loading,
      () => placeholder ?? content.redacted({ reason: 'placeholder' }).modifier(shimmer()).allowsHitTesting(false),
      () => content,
    ),
  ).animation(animation ?? Animation.easeInOut({ duration: 0.3 }), { value: loading }),
);

/** A modifier that shows a placeholder while a view's data loads, and then fades the view in. */
export function skeleton(options: SkeletonOptions, ...extra: []): Modifier {
  refuseExtra('skeleton', extra);
  const rules = { loading: boolean, placeholder: viewRule, animation: animationRule };
  return standingIn(checkOptions('skeleton', options, rules, ['loading']));
}
