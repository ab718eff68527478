import { ViewClock } from './clock.js';
import { type EnvironmentKey, environmentKey } from './environment.js';
import { GroupNode } from './reconcile.js';
import { sameValue } from './same-value.js';

/** True on a page that another has covered. Its views have disappeared, although they keep their state. */
export const isCoveredKey: EnvironmentKey<boolean> = environmentKey(false);

export class AppearNode extends GroupNode<() => unknown> {
  private isShown = false;

  protected override update(): void {
    const wasShown = this.isShown;
    this.isShown = !this.read(isCoveredKey);
    if (this.isShown && !wasShown) this.runtime.defer(this, 'onAppear', () => this.isDestroyed || this.props());
  }
}

export class DisappearNode extends GroupNode<() => unknown> {
  private isShown = false;

  protected override update(): void {
    const isCovered = this.read(isCoveredKey);
    if (isCovered) this.release();
    this.isShown = !isCovered;
  }

  protected override release(): void {
    // A view that layout tried and dropped within one commit never appeared.
    if (this.isShown && !this.isFromLatestCommit) this.runtime.defer(this, 'onDisappear', this.props);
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
    this.clock.every(this.props.every, (time) => this.props.action(time));
  }

  protected override release(): void {
    this.clock.cancelAll();
  }
}
