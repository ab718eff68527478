import { isPerFrameKey } from '../layout/settings.js';
import { BodyNode } from '../tree/body-node.js';
import type { Children } from '../tree/element.js';
import type { Environment } from '../tree/environment.js';
import { reconcileChildren } from '../tree/reconcile.js';
import type { Ticker } from '../tree/runtime.js';

/** A body that is a function of time, and so runs on every frame for as long as it is ticking. */
export abstract class PerFrameNode<Props> extends BodyNode<Props> implements Ticker {
  private inner: Environment | undefined;
  private tickingSince = 0;

  get isMoving(): boolean {
    return this.runtime.time > this.tickingSince;
  }

  tick(): void {
    const { runtime } = this;
    if (runtime.tickers.has(this)) runtime.motion.tickCommit = runtime.commitCount + 1;
    // A body that has failed would fail again on every frame.
    if (!runtime.faulty.has(this)) runtime.departures.refresh(this);
  }

  protected setTicking(isTicking: boolean): void {
    const { tickers, time } = this.runtime;
    if (!tickers.has(this)) this.tickingSince = time;
    if (isTicking) tickers.add(this);
    // Text inside is drawn otherwise at rest.
    else if (tickers.delete(this)) this.environmentChanged(isPerFrameKey);
  }

  protected override show(content: Children): void {
    this.inner ??= this.env.with(isPerFrameKey, true);
    reconcileChildren(this, content, this.inner);
  }

  protected override release(): void {
    super.release();
    this.setTicking(false);
  }
}
