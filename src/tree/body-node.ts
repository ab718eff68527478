import { checkCopy } from '../errors/copies.js';
import { fail } from '../errors/fail.js';
import { type Reader, type Source, track, unsubscribe } from '../state/state.js';
import { type Children, checkChildren } from './element.js';
import { Node } from './node.js';
import { reconcileChildren } from './reconcile.js';

interface Hook {
  readonly call: string;
  readonly value: unknown;
  readonly release?: () => void;
}

const NO_HOOKS: readonly Hook[] = Object.freeze([]);

let running: BodyNode | null = null;
let hookIndex = 0;

const SAME_HOOKS = 'Call the same hooks in the same order on every run, outside conditions and loops';

/** A node whose children come from a function, which runs again when a state it read changes. */
export abstract class BodyNode<Props = unknown> extends Node<Props> implements Reader {
  sources: Source[] | null = null;
  /** Frozen once a run has finished, since every later run must call the same ones. */
  hooks: readonly Hook[] | null = null;

  protected abstract body(): Children;

  protected override update(): void {
    // A closure that runs along with its owner's body is part of that run.
    if (this.isDirty || this.levels > 0) this.runtime.bodiesRun++;
    const content = this.runtime.attempt(this, this.runBody);
    // After a fault the old children stay, with their state.
    if (content !== undefined) this.show(content);
  }

  protected show(content: Children): void {
    reconcileChildren(this, content, this.env);
  }

  private runBody(): Children {
    const outer = running;
    const outerIndex = hookIndex;
    running = this;
    hookIndex = 0;
    try {
      const content = checkChildren('view', track(this, this.body));
      const skipped = this.hooks?.[hookIndex];
      if (skipped) fail(skipped.call, `hook ${hookIndex + 1} was called before but not in this run`, SAME_HOOKS);
      this.hooks = this.hooks ? Object.freeze(this.hooks) : NO_HOOKS;
      return content ?? null;
    } finally {
      running = outer;
      hookIndex = outerIndex;
    }
  }

  protected override release(): void {
    unsubscribe(this);
    for (const hook of this.hooks ?? []) hook.release?.();
  }
}

export function runningBody(call: string): BodyNode {
  if (!running) checkCopy(call);
  return running ?? fail(call, 'it was called outside a body', 'Call it at the top of a view() or modifier() body');
}

/** Gives the running body the value it made at this place in its first run. */
export function useHook<Value>(call: string, create: (node: BodyNode) => Omit<Hook, 'call'> & { value: Value }): Value {
  const node = runningBody(call);
  const index = hookIndex++;
  node.hooks ??= [];
  const found: Hook | undefined = node.hooks[index];
  if (found ? found.call !== call : Object.isFrozen(node.hooks)) {
    fail(call, `hook ${index + 1} was ${found?.call ?? 'not called'} in the last run`, SAME_HOOKS);
  }
  if (!found) node.hooks = [...node.hooks, { call, ...create(node) }];
  return node.hooks[index].value as Value;
}

/** The body node for a container's content closure, which counts towards neither error messages nor nesting. */
export class ClosureNode extends BodyNode<() => Children> {
  protected body(): Children {
    return this.props();
  }

  protected override get levels(): number {
    return 0;
  }
}
