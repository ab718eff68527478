import { useRef, useSyncExternalStore } from 'react';
import { check } from '../errors/check.js';
import type { State } from '../index.js';
import { stateRule } from '../state/state.js';
import { sameValue } from '../tree/same-value.js';

/** Reads a `State` in a React component, which renders again when the value changes. Write to `state.value`. */
export function useStateValue<Value>(state: State<Value>): Value {
  check('useStateValue', 'the state', state, stateRule);
  const last = useRef<Value | undefined>(undefined);
  // A binding may make a new object on each read, which React would take for an endless run of changes.
  const read = (): Value => {
    const { value } = state;
    if (!sameValue(value, last.current)) last.current = value;
    return last.current as Value;
  };
  return useSyncExternalStore(state.subscribe, read, read);
}
