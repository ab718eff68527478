import { reportChange } from '../tree/lifecycle-nodes.js';
import { sameValue } from '../tree/same-value.js';
import type { Box } from './box.js';
import { ModifierBox } from './modifier-box.js';
import type { Observer } from './pipeline.js';

interface WatchProps {
  read(box: Box): unknown;
  action(oldValue: unknown, newValue: unknown): unknown;
}

/** Reads a value after each layout, and reports it when it has changed. Its subkind names the call. */
export class WatchBox extends ModifierBox<WatchProps> implements Observer {
  private latest: { value: unknown } | undefined;
  private reported: { value: unknown } | undefined;

  protected override update(): void {
    this.pipeline.observers.add(this);
  }

  observe(): void {
    const latest = this.placed && this.runtime.guard(this, () => ({ value: this.props.read(this) }));
    if (!latest || sameValue(latest, this.latest)) return;
    this.latest = latest;
    this.runtime.defer(this, this.element.subkind as string, () => this.report());
  }

  /** Layout may pass through several values in one commit. Only the last counts. */
  private report(): unknown {
    const { latest, reported = latest } = this;
    if (this.isDestroyed || sameValue(latest, this.reported)) return;
    this.reported = latest;
    return reportChange(this.props.action, reported?.value, latest?.value);
  }

  protected override release(): void {
    super.release();
    this.pipeline.observers.delete(this);
  }
}
