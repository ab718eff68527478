import { check, checkOptions } from '../../errors/check.js';
import { boolean, callback } from '../../errors/rules.js';
import { AppearNode, ChangeNode, DisappearNode, intervalRule, TimerNode } from '../../tree/lifecycle-nodes.js';
import { type TaskContext, TaskNode } from '../../tree/task-node.js';
import { watchedRule } from '../arguments.js';
import type { View } from '../view.js';

/** Runs once the view has been added and laid out, before it is first drawn. */
export function onAppear(this: View, action: () => void): View {
  return this.wrap(AppearNode, check('onAppear', 'the action', action, callback));
}

/** Runs when the view is gone, after any exit transition. */
export function onDisappear(this: View, action: () => void): View {
  return this.wrap(DisappearNode, check('onDisappear', 'the action', action, callback));
}

type ChangeAction<Value> = (oldValue: Value, newValue: Value) => void;

/**
 * Runs when `value` has changed, and with `initial` also when the view appears.
 * An action of one parameter is given the new value.
 */
export function onChange<Value>(this: View, value: Value, action: ChangeAction<Value>): View;
export function onChange<Value>(
  this: View,
  value: Value,
  options: { initial?: boolean },
  action: ChangeAction<Value>,
): View;
export function onChange(this: View, value: unknown, ...rest: unknown[]): View {
  const { initial = false } = checkOptions('onChange', (rest.length > 1 ? rest[0] : {}) as { initial?: boolean }, {
    initial: boolean,
  });
  const action = check('onChange', 'the action', rest.at(-1) as ChangeAction<unknown>, callback);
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
