import { check, checkOptions } from '../errors/check.js';
import { refuseExtra } from '../errors/extra.js';
import { either, finite, oneOf } from '../errors/rules.js';
import { clamp } from '../geometry/point.js';
import { Animation, animationRule } from '../motion/animation.js';
import { unitCurveRule } from '../motion/curve-value.js';
import { UnitCurve } from '../motion/unit-curve.js';
import { ScrollStyleValue } from './scroll-style-value.js';

/** How much of a view must show for it to be at identity: all of it, none, a fraction, or until it is centred. */
export type ScrollThreshold = 'visible' | 'hidden' | 'centered' | number;

/** How one end of a scroll view takes views to and from identity. */
export class ScrollTransitionConfiguration extends ScrollStyleValue {
  /** No effect at this end. */
  static readonly identity: ScrollTransitionConfiguration = new ScrollTransitionConfiguration(null, null, 'visible', 0);

  private constructor(
    /** @internal */
    readonly curve: UnitCurve | null,
    /** @internal */
    readonly played: Animation | null,
    private readonly limit: ScrollThreshold,
    private readonly inset: number,
  ) {
    super();
  }

  /** Blends the effects as the view scrolls in, through easeInOut by default. */
  static interactive(options: { timingCurve?: UnitCurve } = {}, ...extra: []): ScrollTransitionConfiguration {
    refuseExtra('interactive', extra);
    const { timingCurve = UnitCurve.easeInOut } = checkOptions('interactive', options, { timingCurve: unitCurveRule });
    return new ScrollTransitionConfiguration(timingCurve, null, 'visible', 0);
  }

  /** Plays an animation when the view crosses the threshold. */
  static animated(animation: Animation = Animation.default, ...extra: []): ScrollTransitionConfiguration {
    refuseExtra('animated', extra);
    return new ScrollTransitionConfiguration(
      null,
      check('animated', 'the animation', animation, animationRule),
      'visible',
      0,
    );
  }

  /** The same with another animation. An interactive one then eases each change of its blend. */
  animation(animation: Animation, ...extra: []): ScrollTransitionConfiguration {
    refuseExtra('animation', extra);
    check('animation', 'the animation', animation, animationRule);
    return new ScrollTransitionConfiguration(
      this.curve,
      this.curve || this.played ? animation : null,
      this.limit,
      this.inset,
    );
  }

  /** The same with another threshold, which `inset` moves towards the centre. */
  threshold(threshold: ScrollThreshold, options: { inset?: number } = {}): ScrollTransitionConfiguration {
    check('threshold', 'the threshold', threshold, either(finite, oneOf('visible', 'hidden', 'centered')));
    const { inset = 0 } = checkOptions('threshold', options, { inset: finite });
    return new ScrollTransitionConfiguration(this.curve, this.played, threshold, inset);
  }

  /** @internal How far from identity a view is, from 0 to 1, when it reaches `shown` into the viewport from this end. */
  distance(shown: number, length: number, viewport: number): number {
    const { limit, curve, played } = this;
    const share = typeof limit === 'number' ? clamp(limit, 0, 1) : Number(limit === 'visible');
    const needed = this.inset + (limit === 'centered' ? (viewport + length) / 2 : share * Math.min(length, viewport));
    if (shown >= needed - 1e-6 || !(curve || played)) return 0;
    return curve && needed > 0 ? 1 - curve.value(shown / needed) : 1;
  }
}

/** A configuration, or the name of one with its defaults. */
export type ScrollTransitionStyle = ScrollTransitionConfiguration | 'interactive' | 'animated' | 'identity';

/** Made once, since each row asks on every frame of a scroll. */
const NAMED = {
  interactive: ScrollTransitionConfiguration.interactive(),
  animated: ScrollTransitionConfiguration.animated(),
  identity: ScrollTransitionConfiguration.identity,
};

export function toConfiguration(style: ScrollTransitionStyle = 'interactive'): ScrollTransitionConfiguration {
  return typeof style === 'string' ? NAMED[style] : style;
}
