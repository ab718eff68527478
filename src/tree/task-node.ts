import { check } from '../errors/check.js';
import { finite } from '../errors/rules.js';
import { ViewClock } from './clock.js';
import { isCoveredKey } from './lifecycle-nodes.js';
import { GroupNode } from './reconcile.js';
import { sameValue } from './same-value.js';

/** What a task is given. */
export interface TaskContext {
  /** Waits on the stage's clock. If the task is cancelled meanwhile, it rejects, which ends the task quietly. */
  sleep(seconds: number): Promise<void>;
  /** Aborts when the view goes, its page is covered, or the task's id changes. */
  readonly signal: AbortSignal;
}

interface TaskProps {
  readonly id: unknown;
  action(context: TaskContext): unknown;
}

export class TaskNode extends GroupNode<TaskProps> {
  private controller: AbortController | undefined;

  protected override update(previous: TaskProps | undefined): void {
    const isCovered = this.read(isCoveredKey);
    if (this.controller && !isCovered && sameValue(previous?.id, this.props.id)) return;
    this.release();
    if (isCovered) return;
    this.controller = new AbortController();
    const { signal } = this.controller;
    this.runtime.defer(this, 'task', () => signal.aborted || this.run(signal));
  }

  private async run(signal: AbortSignal): Promise<void> {
    const clock = new ViewClock(this);
    const sleep = (seconds: number): Promise<void> => {
      check('sleep', 'the duration', seconds, finite);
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
    this.controller = undefined;
    if (controller) this.runtime.defer(this, 'task', () => controller.abort());
  }
}
