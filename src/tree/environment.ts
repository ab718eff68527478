import { instanceOf, type Rule } from '../errors/rules.js';
import type { Update } from '../state/transaction.js';
import type { Runtime } from './runtime.js';

let keysMade = 0;

/** Names a value that views hand down the tree. Make one with `environmentKey`. */
export class EnvironmentKey<Value> {
  declare private readonly isKey: true;

  /** @internal Nodes remember the keys they read as a bit mask. Keys that share a bit only cost an extra update. */
  readonly bit: number = 1 << (keysMade++ % 30);

  /** @internal */
  constructor(
    readonly defaultValue: Value,
    /** @internal What `.environment` accepts, for the library's own keys. */
    readonly rule?: Rule,
  ) {}
}

/** Makes a key for `useEnvironment` and `.environment`. Where no view sets it, it has the default value. */
export function environmentKey<Value>(defaultValue: Value): EnvironmentKey<Value> {
  return new EnvironmentKey(defaultValue);
}

export const environmentKeyRule: Rule = instanceOf(EnvironmentKey, 'a key made by environmentKey()');

/** Rewrites the transaction for a subtree. */
export interface Scope {
  resolve(): Update;
}

/** What a node inherits: a chain of links, each of which may set one key. A node keeps its link for life. */
export class Environment {
  value: unknown;

  constructor(
    readonly runtime: Runtime,
    readonly scope: Scope,
    private readonly outer?: Environment,
    private readonly key?: EnvironmentKey<unknown>,
  ) {}

  get<Value>(key: EnvironmentKey<Value>): Value {
    for (let link: Environment | undefined = this; link; link = link.outer) {
      if (link.key === key) return link.value as Value;
    }
    return key.defaultValue;
  }

  with<Value>(key: EnvironmentKey<Value>, value: Value): Environment {
    const link = new Environment(this.runtime, this.scope, this, key);
    link.value = value;
    return link;
  }

  scoped(scope: Scope): Environment {
    return new Environment(this.runtime, scope, this);
  }
}

/** Whatever can look values up in an environment and be told when they change: a node. */
export interface EnvironmentReader {
  read<Value>(key: EnvironmentKey<Value>): Value;
}
