import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { anything, boolean, callback } from '../../errors/rules.js';
import { intervalRule } from '../../tree/clock.js';
import { AppearNode, ChangeNode, DisappearNode, TimerNode } from '../../tree/lifecycle-nodes.js';
import { type TaskContext, TaskNode } from '../../tree/task-node.js';
import { actionArguments, watchedRule } from '../arguments.js';
import type { View } from '../view.js';

type OptionalAction = (() => void) | { perform?: (() => void) | null } | null;

function optionalAction(call: string, given: OptionalAction = null): () => void {
  const action = isPlainObject(given) ? checkOptions(call, given, { perform: anything }).perform : given;
  return check(call, 'the action', (action ?? (() => {})) as () => void, callback);
}

/** Runs once the view has been added and laid out, before it is first drawn, and again when its page is uncovered. */
export function onAppear(this: View, action?: OptionalAction): View;
export function onAppear(this: View, action: () => void): View;
export function onAppear(this: View, action?: OptionalAction): View {
  return this.wrap(AppearNode, optionalAction('onAppear', action));
}

/** Runs when the view is gone, after any exit transition, or when another page has covered its own. */
export function onDisappear(this: View, action?: OptionalAction): View;
export function onDisappear(this: View, action: () => void): View;
export function onDisappear(this: View, action?: OptionalAction): View {
  return this.wrap(DisappearNode, optionalAction('onDisappear', action));
}

type ChangeAction<Value> = (oldValue: Value, newValue: Value) => void;

/** Runs with the old value and the new when `value` has changed. */
export function onChange<Value>(this: View, value: Value, action: ChangeAction<Value>): View;
/** An action of one parameter is given the new value. */
export function onChange<Value>(this: View, value: Value, action: (newValue: Value) => void): View;
export function onChange<Value>(this: View, value: Value, options: { perform: (newValue: Value) => void }): View;
/** With `initial`, it also runs when the view appears. */
export function onChange<Value>(
  this: View,
  value: Value,
  options: { initial?: boolean },
  action: ChangeAction<Value>,
): View;
export function onChange(this: View, value: unknown, ...rest: unknown[]): View {
  const [{ initial = false }, action] = actionArguments<{ initial?: boolean }>('onChange', rest, { initial: boolean });
  return this.wrap(ChangeNode, { value: check('onChange', 'the value', value, watchedRule), initial, action });
}

/** Runs every so many seconds on the stage's clock, first after one interval. The action is given the stage's time. */
export function onTimer(this: View, options: { every: number }, action: (time: number) => void): View {
  const { every } = checkOptions('onTimer', options, { every: intervalRule }, ['every']);
  return this.wrap(TimerNode, { every, action: check('onTimer', 'the action', action, callback) });
}

type Task = (context: TaskContext) => Promise<void> | void;

/** Starts an async function when the view appears, and cancels it when the view goes. A new `id` starts it again. */
export function task(this: View, action: Task): View;
export function task(this: View, options: { id: unknown }, action: Task): View;
export function task(this: View, ...parts: unknown[]): View {
  const { id } = checkOptions('task', (parts.length > 1 ? parts[0] : {}) as { id?: unknown }, { id: watchedRule });
  return this.wrap(TaskNode, { id, action: check('task', 'the action', parts.at(-1) as Task, callback) });
}
