import type { TimelineContext } from '../../animators/timeline-node.js';
import { TimelineNode } from '../../animators/timeline-node.js';
import { check, checkOptions } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { boolean, callback, either, finite, instanceOf, oneOf, rule } from '../../errors/rules.js';
import { intervalRule } from '../../tree/clock.js';
import { Value } from '../../tree/same-value.js';
import type { Content } from '../view.js';
import { View } from '../view.js';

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
  static animation(
    options: { minimumInterval?: number | null; paused?: boolean } = {},
    ...extra: []
  ): TimelineSchedule {
    refuseExtra('TimelineSchedule.animation', extra);
    const rules = {
      minimumInterval: either(
        intervalRule,
        rule('0 or null', (value) => value === 0 || value === null),
      ),
      paused: boolean,
    };
    const { minimumInterval, paused = false } = checkOptions('TimelineSchedule.animation', options, rules);
    return new TimelineSchedule(minimumInterval ?? 0, paused);
  }

  /** On each whole minute of the stage's time. */
  static get everyMinute(): TimelineSchedule {
    return new TimelineSchedule(60, false, 0);
  }

  /** Every `by` seconds, counted from the stage time `from`, or from when the view appeared. */
  static periodic(options: { from?: number; by: number }, ...extra: []): TimelineSchedule {
    refuseExtra('TimelineSchedule.periodic', extra);
    const { from, by } = checkOptions('TimelineSchedule.periodic', options, { from: finite, by: intervalRule }, ['by']);
    return new TimelineSchedule(by, false, from);
  }
}

const scheduleRule = /* @__PURE__ */ either(
  oneOf('animation', 'everyMinute'),
  instanceOf(TimelineSchedule as never, 'a TimelineSchedule'),
);

/** Builds its content from the stage's time, on a schedule. */
export function TimelineView(
  schedule: TimelineSchedule | 'animation' | 'everyMinute',
  content: (context: TimelineContext) => Content,
  ...extra: []
): View {
  refuseExtra('TimelineView', extra);
  check('TimelineView', 'the schedule', schedule, scheduleRule);
  check('TimelineView', 'the content', content, callback);
  return new View(TimelineNode, {
    schedule:
      schedule === 'animation'
        ? TimelineSchedule.animation()
        : schedule === 'everyMinute'
          ? TimelineSchedule.everyMinute
          : schedule,
    content,
  });
}
