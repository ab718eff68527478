import { check } from '../errors/check.js';
import { Animation } from '../motion/animation.js';
import { optionalAnimationRule, withAnimation } from '../state/with-animation.js';
import { BodyNode } from '../tree/body-node.js';
import type { Children } from '../tree/element.js';
import { sameValue } from '../tree/same-value.js';

/** Chooses the animation into a phase. */
export type PhaseAnimation<Phase> = (entering: Phase) => Animation | null;

/** Without a `trigger` the phases loop. Each change of it plays a full `'cycle'`, or one `'step'`. */
export interface PhaseAnimatorOptions<Phase> {
  trigger?: unknown;
  advance?: 'cycle' | 'step';
  animation?: PhaseAnimation<Phase>;
}

export interface PhaseProps extends PhaseAnimatorOptions<unknown> {
  readonly call: string;
  readonly phases: readonly unknown[];
  content(phase: unknown): Children;
}

/** Goes from phase to phase as each one's animation logically completes. */
export class PhaseNode extends BodyNode<PhaseProps> {
  private index = 0;
  private stepCount = 0;
  private instantSteps = 0;
  private isLooping = false;

  protected body(): Children {
    const { content, phases } = this.props;
    return content(phases[Math.min(this.index, phases.length - 1)]);
  }

  protected override update(previous?: PhaseProps): void {
    super.update();
    const { props } = this;
    if (previous === props) return;
    if (!('trigger' in props)) this.startLoop();
    else if (previous && !sameValue(previous.trigger, props.trigger)) {
      this.runtime.defer(this, props.call, () => this.answerTrigger());
    }
  }

  override thaw(): void {
    super.thaw();
    if (!('trigger' in this.props)) this.startLoop();
  }

  /** Entering phase 1 again on the way there would complete at once, and so cut it short. */
  private answerTrigger(): void {
    if (this.props.advance === 'step') this.enter(this.index + 1);
    else if (this.index !== 1) this.enter(1);
  }

  private startLoop(): void {
    if (this.isLooping) return;
    this.isLooping = true;
    this.instantSteps = 0;
    this.runtime.defer(this, this.props.call, () => this.enter(this.index + 1));
  }

  private enter(position: number): void {
    if (this.isDestroyed) return;
    const { call, phases, animation: choose } = this.props;
    const index = position % phases.length;
    const step = ++this.stepCount;
    const began = this.runtime.time;
    const animation = choose
      ? check(call, 'the result of animation', choose(phases[index]), optionalAnimationRule)
      : Animation.default;
    const change = (): void => {
      this.index = index;
      this.markDirty();
    };
    withAnimation(animation, change, () => step === this.stepCount && this.proceed(began));
  }

  private proceed(began: number): void {
    const { props, index } = this;
    this.instantSteps = this.runtime.time === began ? this.instantSteps + 1 : 0;
    // A loop in which nothing animates would never let time move on, so it parks.
    this.isLooping = !('trigger' in props) && this.instantSteps < props.phases.length;
    if (this.isLooping || ('trigger' in props && props.advance !== 'step' && index !== 0)) this.enter(index + 1);
  }
}
