import type { Animation } from '../motion/animation.js';
import type { Update } from '../state/transaction.js';
import type { Environment, Scope } from './environment.js';
import { Node } from './node.js';
import { reconcileChildren } from './reconcile.js';
import { sameValue } from './same-value.js';

export interface Rewrite {
  /** When there is a trigger, only an update that changes its value is rewritten. */
  readonly trigger?: { readonly value: unknown };
  /** The animation of a `.animation` without a value, which the transitions just inside it take too. */
  readonly standing?: Animation | null;
  rewrite(update: Update): Update;
}

/** Rewrites the transaction for its content. Attributes pull it when they change, so nothing is pushed down. */
export class ScopeNode extends Node<Rewrite> implements Scope {
  private inner: Environment | undefined;
  private triggeredIn = -1;
  private resolvedIn = -1;
  private outer: Update | undefined;
  private resolved: Update | undefined;

  protected override update(previous: Rewrite | undefined): void {
    this.resolvedIn = -1;
    if (previous && !sameValue(previous.trigger?.value, this.props.trigger?.value)) {
      this.triggeredIn = this.runtime.commitCount;
    }
  }

  protected override updateContent(): void {
    this.inner ??= this.env.scoped(this);
    reconcileChildren(this, this.element.content, this.inner);
  }

  resolve(): Update {
    const { commitCount, motion } = this.runtime;
    const outer = this.env.scope.resolve();
    // Animating what a mere frame changes would make the picture depend on the frame rate.
    if (this.props.trigger ? this.triggeredIn !== commitCount : motion.tickCommit === commitCount) return outer;
    if (this.resolvedIn !== commitCount || this.outer !== outer) {
      this.resolved = this.runtime.guard(this, () => this.props.rewrite(outer));
    }
    this.resolvedIn = commitCount;
    this.outer = outer;
    return this.resolved ?? outer;
  }
}
