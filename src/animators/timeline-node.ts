import { type Appointment, cancel, roundTime } from '../state/timetable.js';
import type { Children } from '../tree/element.js';
import { PerFrameNode } from './per-frame-node.js';

/** What a TimelineView's content is built from. */
export interface TimelineContext {
  /** The stage time of this entry of the schedule, in seconds. */
  readonly time: number;
}

/** What a `TimelineSchedule` asks for. */
interface Schedule {
  /** In seconds; 0 for every frame. */
  readonly interval: number;
  readonly isPaused: boolean;
  readonly start?: number;
}

export class TimelineNode extends PerFrameNode<{ schedule: Schedule; content(context: TimelineContext): Children }> {
  private appearedAt: number | undefined;
  private pausedAt: number | undefined;
  private next: Appointment | null = null;

  protected body(): Children {
    const { runtime } = this;
    const { interval, isPaused, start } = this.props.schedule;
    this.appearedAt ??= runtime.time;
    const origin = start ?? this.appearedAt;
    const entry = Math.floor((runtime.time - origin + 1e-9) / interval);
    const time = interval > 0 ? roundTime(origin + entry * interval) : runtime.time;
    this.pausedAt = isPaused ? (this.pausedAt ?? time) : undefined;
    this.setTicking(!isPaused && interval === 0);
    cancel(this.next);
    if (!isPaused && interval > 0) this.next = runtime.at(origin + (entry + 1) * interval, () => this.tick());
    return this.props.content({ time: this.pausedAt ?? time });
  }

  protected override release(): void {
    super.release();
    cancel(this.next);
  }
}
