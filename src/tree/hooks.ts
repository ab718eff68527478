import { check } from '../errors/check.js';
import { type State, state } from '../state/state.js';
import { runningBody, useHook } from './body-node.js';
import { type Clock, ViewClock } from './clock.js';
import { type EnvironmentKey, environmentKeyRule } from './environment.js';

/** A state that belongs to this view, and lasts as long as the view keeps its identity. */
export function useState<Value>(initial: Value): State<Value> {
  return useHook('useState', () => ({ value: state(initial) }));
}

/** The value that the nearest `.environment(key, value)` above this view set, or the key's default. */
export function useEnvironment<Value>(key: EnvironmentKey<Value>): Value {
  return runningBody('useEnvironment').read(check('useEnvironment', 'the key', key, environmentKeyRule));
}

/** The stage's clock. What this view books on it is cancelled when the view goes. */
export function useClock(): Clock {
  return useHook('useClock', (node) => {
    const clock = new ViewClock(node);
    return { value: clock, release: () => clock.cancelAll() };
  });
}
