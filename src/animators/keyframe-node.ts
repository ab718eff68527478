import { LateModule } from '../loading/late-module.js';
import type { Widened } from '../motion/animatable.js';
import type { Timeline } from '../motion/keyframe-timeline.js';
import type { Keyframes } from '../motion/keyframes.js';
import { roundTime } from '../state/timetable.js';
import type { Children } from '../tree/element.js';
import { lateCodeFor } from '../tree/late-code.js';
import { sameValue } from '../tree/same-value.js';
import { PerFrameNode } from './per-frame-node.js';

/** Keyframes, or a function that makes them from the value they start at. */
export type KeyframeSource<Value> = Keyframes<Value> | ((start: Value) => Keyframes<Value>);

/** With a `trigger`, the keyframes play once each time it changes. Without one they loop while `repeating`. */
export interface KeyframeAnimatorOptions<Value> {
  initialValue: Value;
  trigger?: unknown;
  repeating?: boolean;
  /** Give them here, or after the content. */
  keyframes?: NoInfer<KeyframeSource<Widened<Value>>>;
}

export interface KeyframeProps extends KeyframeAnimatorOptions<unknown> {
  readonly call: string;
  readonly keyframes: KeyframeSource<unknown>;
  content(value: unknown): Children;
}

/** It is sent for only by a page whose keyframes are all plain data, as from a file. */
export const timelines: LateModule<typeof import('./timeline-chunk.js')> = new LateModule(
  () => import('./timeline-chunk.js'),
);

export class KeyframeNode extends PerFrameNode<KeyframeProps> {
  private timeline: Timeline<unknown> | undefined;
  private trigger: { value: unknown } | undefined;
  private isWaitingToPlay = false;
  private startTime = 0;
  private pausedAt: number | null = null;

  protected body(): Children {
    return this.props.content('trigger' in this.props ? this.triggered() : this.repeated());
  }

  private get elapsed(): number {
    return roundTime((this.pausedAt ?? this.runtime.time) - this.startTime);
  }

  private get isPlaying(): boolean {
    return this.timeline !== undefined && this.elapsed < roundTime(this.timeline.duration);
  }

  private play(from: unknown, velocity?: readonly number[]): void {
    const { call, keyframes } = this.props;
    const tracks = typeof keyframes === 'function' ? keyframes(from) : keyframes;
    this.timeline = lateCodeFor(this, timelines)?.buildTimeline(call, from, tracks, this, velocity);
    this.isWaitingToPlay = !this.timeline;
    this.startTime = this.runtime.time;
  }

  private triggered(): unknown {
    const { trigger: value, initialValue } = this.props;
    if (this.trigger && !sameValue(this.trigger.value, value)) {
      const { timeline, elapsed } = this;
      if (timeline && this.isPlaying) this.play(timeline.value({ time: elapsed }), timeline.velocityAt(elapsed));
      else this.play(initialValue);
    } else if (this.isWaitingToPlay) this.play(initialValue);
    this.trigger = { value };
    this.setTicking(this.isPlaying);
    return this.timeline ? this.timeline.value({ time: this.isPlaying ? this.elapsed : Infinity }) : initialValue;
  }

  private repeated(): unknown {
    const { repeating = true, initialValue } = this.props;
    const { time } = this.runtime;
    if (!this.timeline) this.play(initialValue);
    const { timeline } = this;
    if (!timeline) return initialValue;
    if (repeating && this.pausedAt !== null) this.startTime += time - this.pausedAt;
    this.pausedAt = repeating ? null : (this.pausedAt ?? time);
    const { duration } = timeline;
    this.setTicking(repeating && duration > 0);
    if (duration === 0) return timeline.value({ time: Infinity });
    return timeline.value({ time: Math.max(0, this.elapsed - Math.floor(this.elapsed / duration + 1e-9) * duration) });
  }
}
