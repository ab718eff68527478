import { check, checkOptions } from '../../errors/check.js';
import { boolean, callback, either, finite, instanceOf, oneOf, rule } from '../../errors/rules.js';
import { type Appointment, cancel, roundTime } from '../../state/timetable.js';
import type { Children } from '../../tree/element.js';
import { Value } from '../../tree/same-value.js';
import type { Content } from '../content.js';
import { intervalRule } from '../lifecycle-nodes.js';
import { View } from '../view.js';
import { PerFrameNode } from './per-frame-node.js';

/** When a TimelineView builds its content again. */
export class TimelineSchedule extends Value {
  declare private readonly isSchedule: true;

  private constructor(
    /** @internal 0 for every frame. */
    readonly interval: number,
    /** @internal */
    readonly isPaused: boolean,
    /** @internal */
    readonly start?: number,
  ) {
    super();
  }

  /** On every frame, or no more often than `minimumInterval`, while not `paused`. */
  static animation(options: { minimumInterval?: number; paused?: boolean } = {}): TimelineSchedule {
    const rules = {
      minimumInterval: either(
        intervalRule,
        rule('0', (value) => value === 0),
      ),
      paused: boolean,
    };
    const { minimumInterval = 0, paused = false } = checkOptions('TimelineSchedule.animation', options, rules);
    return new TimelineSchedule(minimumInterval, paused);
  }

  /** Every `by` seconds, counted from the stage time `from`, or from when the view appeared. */
  static periodic(options: { from?: number; by: number }): TimelineSchedule {
    const { from, by } = checkOptions('TimelineSchedule.periodic', options, { from: finite, by: intervalRule }, ['by']);
    return new TimelineSchedule(by, false, from);
  }
}

/** What a TimelineView's content is built from. */
export interface TimelineContext {
  /** The stage time of this entry of the schedule, in seconds. */
  readonly time: number;
}

class TimelineNode extends PerFrameNode<{ schedule: TimelineSchedule; content(context: TimelineContext): Content }> {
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

const scheduleRule = /* @__PURE__ */ either(
  oneOf('animation'),
  instanceOf(TimelineSchedule as never, 'a TimelineSchedule'),
);

/** Builds its content from the stage's time, on a schedule. */
export function TimelineView(
  schedule: TimelineSchedule | 'animation',
  content: (context: TimelineContext) => Content,
): View {
  check('TimelineView', 'the schedule', schedule, scheduleRule);
  check('TimelineView', 'the content', content, callback);
  return new View(TimelineNode, {
    schedule: schedule === 'animation' ? TimelineSchedule.animation() : schedule,
    content,
  });
}
