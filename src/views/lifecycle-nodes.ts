import { check } from '../errors/check.js';
import { nonNegative, type Rule, rule } from '../errors/rules.js';
import { ViewClock } from '../tree/clock.js';
import { GroupNode } from '../tree/reconcile.js';
import { sameValue } from '../tree/same-value.js';

/** Anything shorter would fire millions of times a second. */
export const intervalRule: Rule = rule(
  'a finite number of seconds, 0.001 or more',
  (value) => Number.isFinite(value) && (value as number) >= 0.001,
);

export class AppearNode extends GroupNode<() => unknown> {
  protected override update(previous: unknown): void {
    if (!previous) this.runtime.defer(this, 'onAppear', () => this.isDestroyed || this.props());
  }
}

export class DisappearNode extends GroupNode<() => unknown> {
  protected override release(): void {
    // A view that layout tried and dropped within one commit never appeared.
    if (this.bornIn !== this.runtime.commitCount) this.runtime.defer(this, 'onDisappear', this.props);
  }
}

/** An action of one parameter is given the new value. Any other is given the old value and then the new. */
export const reportChange = (action: (...values: unknown[]) => unknown, old: unknown, value: unknown): unknown =>
  action.length === 1 ? action(value) : action(old, value);

interface ChangeProps {
  readonly value: unknown;
  readonly initial: boolean;
  action(oldValue: unknown, newValue: unknown): unknown;
}

export class ChangeNode extends GroupNode<ChangeProps> {
  protected override update(previous: ChangeProps | undefined): void {
    const { value, initial, action } = this.props;
    if (previous ? sameValue(previous.value, value) : !initial) return;
    this.runtime.defer(this, 'onChange', () => reportChange(action, previous ? previous.value : value, value));
  }
}

interface TimerProps {
  readonly every: number;
  action(time: number): unknown;
}

export class TimerNode extends GroupNode<TimerProps> {
  private readonly clock: ViewClock = new ViewClock(this);

  protected override update(previous: TimerProps | undefined): void {
    if (previous?.every === this.props.every) return;
    this.clock.cancelAll();
    this.book(this.clock.time, 1);
  }

  /** Each time is counted from the start, so that rounding never adds up. */
  private book(start: number, count: number): void {
    this.clock.at(start + count * this.props.every, () => {
      this.book(start, count + 1);
      return this.props.action(this.clock.time);
    });
  }

  protected override release(): void {
    this.clock.cancelAll();
  }
}

/** What a task is given. */
export interface TaskContext {
  /** Waits on the stage's clock. If the task is cancelled meanwhile, it rejects, which ends the task quietly. */
  sleep(seconds: number): Promise<void>;
  /** Aborts when the view goes or the task's id changes. */
  readonly signal: AbortSignal;
}

interface TaskProps {
  readonly id: unknown;
  action(context: TaskContext): unknown;
}

export class TaskNode extends GroupNode<TaskProps> {
  private controller: AbortController | undefined;

  protected override update(previous: TaskProps | undefined): void {
    if (previous && sameValue(previous.id, this.props.id)) return;
    this.release();
    this.controller = new AbortController();
    const { signal } = this.controller;
    this.runtime.defer(this, 'task', () => signal.aborted || this.run(signal));
  }

  private async run(signal: AbortSignal): Promise<void> {
    const clock = new ViewClock(this);
    const sleep = (seconds: number): Promise<void> => {
      check('sleep', 'the duration', seconds, nonNegative);
      return new Promise((resolve, reject) => {
        signal.throwIfAborted();
        const stop = (): void => {
          cancel();
          reject(signal.reason);
        };
        const cancel = clock.after(seconds, () => {
          signal.removeEventListener('abort', stop);
          resolve();
        });
        signal.addEventListener('abort', stop);
      });
    };
    this.runtime.runningTasks++;
    try {
      await this.props.action({ sleep, signal });
    } catch (error) {
      if (!signal.aborted || (error as Error | undefined)?.name !== 'AbortError') throw error;
    } finally {
      this.runtime.runningTasks--;
    }
  }

  /** Abort listeners are users' code, and may write state, so they wait for the commit to end. */
  protected override release(): void {
    const { controller } = this;
    if (controller) this.runtime.defer(this, 'task', () => controller.abort());
  }
}
