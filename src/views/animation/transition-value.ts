import { check } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { instanceOf, type Rule } from '../../errors/rules.js';
import type { Animation } from '../../motion/animation.js';
import { optionalAnimationRule } from '../../state/with-animation.js';
import type { View } from '../view.js';
import type { TransitionPhase } from './phases.js';
import type { Transition } from './transition.js';

/** Given under reduced motion, where all the parts of a transition share one fade. */
export type Reduction = { hasFaded: boolean } | null;

type ApplyTransition = (content: View, phase: TransitionPhase, reduction: Reduction) => View;

/** How a view comes and goes. */
export class TransitionValue {
  /** @internal */
  constructor(
    /** @internal */
    readonly apply: ApplyTransition,
    /** @internal */
    readonly hasAnimation = false,
  ) {}

  /** Both transitions at once, this one inside the other. */
  combined(other: Transition, ...extra: []): Transition {
    refuseExtra('transition.combined', extra);
    check('transition.combined', 'the other transition', other, transitionRule);
    return new TransitionValue(
      (content, ...state) => other.apply(this.apply(content, ...state), ...state),
      this.hasAnimation || other.hasAnimation,
    );
  }

  /** Gives the transition an animation of its own, with which it plays even outside `withAnimation`. */
  animation(animation: Animation | null, ...extra: []): Transition {
    refuseExtra('transition.animation', extra);
    check('transition.animation', 'the animation', animation, optionalAnimationRule);
    return new TransitionValue(
      (content, phase, reduction) => this.apply(content, phase, reduction).animation(animation, { value: phase }),
      animation !== null,
    );
  }
}

export const transitionRule: Rule = instanceOf(
  TransitionValue,
  'a Transition, such as Transition.opacity or Transition.scale()',
);
