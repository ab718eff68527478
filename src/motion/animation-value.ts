import { check, checkOptions } from '../errors/check.js';
import { refuseExtra } from '../errors/extra.js';
import { boolean, finite, listOf, nonNegative, wholeNumber } from '../errors/rules.js';
import type { AnimationBase, AnimationDefinition, AnimationModifier } from './animation-definition.js';
import { Animator } from './animator.js';
import { sameVector, type Vector } from './vector.js';

const NO_MODIFIERS: readonly AnimationModifier[] = [];
const REPEAT_RULES = { autoreverses: boolean };
const vectorRule = /* @__PURE__ */ listOf(finite);

/** The one implementation of `Animation`. It only holds a definition; all work waits until it runs. */
export class AnimationValue {
  readonly definition: AnimationDefinition;
  /** The last change asked about, since a plot asks about the same one many times. */
  #preview: { value: Vector; animator: Animator } | undefined;

  constructor(base: AnimationBase, modifiers = NO_MODIFIERS) {
    this.definition = { base, modifiers };
  }

  delay(seconds: number, ...extra: []): AnimationValue {
    refuseExtra('Animation.delay', extra);
    return this.modified({ kind: 'delay', seconds: check('Animation.delay', 'the delay', seconds, finite) });
  }

  speed(speed: number, ...extra: []): AnimationValue {
    refuseExtra('Animation.speed', extra);
    return this.modified({ kind: 'speed', speed: check('Animation.speed', 'the speed', speed, nonNegative) });
  }

  repeatCount(count: number, options: { autoreverses?: boolean } = {}, ...extra: []): AnimationValue {
    const call = 'Animation.repeatCount';
    refuseExtra(call, extra);
    return this.repeated(call, Math.max(1, check(call, 'the count', count, wholeNumber)), options);
  }

  repeatForever(options: { autoreverses?: boolean } = {}, ...extra: []): AnimationValue {
    refuseExtra('Animation.repeatForever', extra);
    return this.repeated('Animation.repeatForever', Infinity, options);
  }

  logicallyComplete(options: { after: number }, ...extra: []): AnimationValue {
    refuseExtra('Animation.logicallyComplete', extra);
    const { after } = checkOptions('Animation.logicallyComplete', options, { after: nonNegative }, ['after']);
    return this.modified({ kind: 'logicallyComplete', after });
  }

  animate(value: Vector, time: number): Vector | null {
    const animator = this.animatorFor('Animation.animate', value, time);
    const shown = value.slice();
    animator.addResidual(time, shown);
    return time < animator.endTime ? shown : null;
  }

  velocity(value: Vector, time: number): Vector | null {
    return this.animatorFor('Animation.velocity', value, time).velocity(time);
  }

  private modified(modifier: AnimationModifier): AnimationValue {
    return new AnimationValue(this.definition.base, [...this.definition.modifiers, modifier]);
  }

  private repeated(call: string, count: number, options: { autoreverses?: boolean }): AnimationValue {
    const { autoreverses = true } = checkOptions(call, options, REPEAT_RULES);
    return this.modified({ kind: 'repeat', count, autoreverses });
  }

  private animatorFor(call: string, value: Vector, time: number): Animator {
    check(call, 'the value', value, vectorRule);
    check(call, 'the time', time, finite);
    if (!this.#preview || !sameVector(this.#preview.value, value)) {
      const animator = new Animator();
      animator.retarget(value, this, 0);
      this.#preview = { value: value.slice(), animator };
    }
    return this.#preview.animator;
  }
}
