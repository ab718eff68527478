import type { Environment, EnvironmentKey, EnvironmentReader } from './environment.js';
import { Node } from './node.js';
import { reconcileChildren } from './reconcile.js';
import { sameValue } from './same-value.js';

interface Provision<Value = unknown> {
  readonly value: unknown;
  /** Derives what to provide from `value` and the outer environment, as `.bold()` does. */
  derive?(value: never, outer: EnvironmentReader): Value;
}

/** Sets one environment value, whose key is the element's subkind, for its content. */
export class ProviderNode extends Node<Provision> {
  protected inner: Environment | undefined;

  protected override update(): void {
    const key = this.element.subkind as EnvironmentKey<unknown>;
    const { value: given, derive } = this.props;
    const value = derive ? derive(given as never, this) : given;
    this.inner ??= this.env.with(key, value);
    if (sameValue(this.inner.value, value)) return;
    this.inner.value = value;
    this.environmentChanged(key);
  }

  protected override updateContent(): void {
    reconcileChildren(this, this.element.content, this.inner as Environment);
  }
}
