import type { Combiner, GestureRun } from './gesture-run.js';
import { LONG_PRESS } from './long-press.js';

/** The value of `a.sequenced({ before: b })`. In the second stage, `second` is null until `b` has begun. */
export type SequenceValue<First, Second> =
  | { readonly kind: 'first'; readonly first: First; readonly second: null }
  | { readonly kind: 'second'; readonly first: First; readonly second: Second | null };

/** The value of `a.exclusively({ before: b })`: that of whichever gesture is being made. */
export type ExclusiveValue<First, Second> =
  | { readonly kind: 'first'; readonly first: First; readonly second: null }
  | { readonly kind: 'second'; readonly first: null; readonly second: Second };

const isPossible = (run: GestureRun): boolean => run.leaves.some((leaf) => leaf.isPossible);

/** Its options are the function that makes its value from its one part's. */
export const MAPPED: Combiner = {
  relay(run, _part, event, value, arena): void {
    run.hear(event, event === 'failed' ? value : (run.node.options as (value: unknown) => unknown)(value), arena);
  },
};

export const SIMULTANEOUS: Combiner = {
  relay(run, part, event, value, arena): void {
    // The value is that of the part that changed. It carries those of both without showing them among its keys.
    const [first, second] = run.parts.map((one) => ({ value: one === part ? value : (one.current?.value ?? null) }));
    const both = typeof value === 'object' ? Object.defineProperties({ ...value }, { first, second }) : value;
    run.hear(event, both, arena);
  },
};

export const SEQUENCED: Combiner = {
  listeners: ({ parts, memory }) => [parts[memory.done ? 1 : 0]],
  relay(run, part, event, value, arena): void {
    const memory = run.memory as { done?: { first: unknown }; released?: unknown };
    const { done } = memory;
    if (part !== run.parts[done ? 1 : 0] || (event === 'failed' && isPossible(part))) return;
    // A press is released on its way to succeeding too, which must not reset the sequence's gesture states.
    if (event === 'released') memory.released = value;
    else if (done) {
      if (event !== 'changed') memory.done = undefined;
      run.hear(event === 'failed' ? 'cancelled' : event, { kind: 'second', ...done, second: value ?? null }, arena);
    } else if (event === 'ended') {
      memory.done = { first: value };
      part.withdraw();
      run.hear('changed', { kind: 'second', first: value, second: null }, arena);
      // After a pointer that has lifted, the second gesture waits for the next.
      if (!arena || arena.isOver) return;
      run.enter(arena);
      arena.dispatch('move');
    } else {
      if (event === 'failed' && run.current)
        run.hear('released', { kind: 'first', first: memory.released, second: null });
      run.hear(event, { kind: 'first', first: value, second: null }, arena);
    }
  },
};

export const EXCLUSIVE: Combiner = {
  gate(run, part, leaf, event, pass): void {
    const [first, second] = run.parts;
    const memory = run.memory as { held?: (() => void)[] };
    const { kind } = leaf.node;
    const outranks = (rival: GestureRun): boolean =>
      rival.isPossible && Number(rival.node.kind.rank) >= Number(kind.rank);
    memory.held ??= [];
    const { held } = memory;
    if (part === second && first.leaves.some(outranks)) {
      held.push(() => EXCLUSIVE.gate?.(run, part, leaf, event, pass));
      return;
    }
    // A long press changes as soon as the pointer is down, long before it is one.
    if (event === 'ended' || (event === 'changed' && kind !== LONG_PRESS)) {
      (part === first ? second : first).withdraw();
      if (part === first) held.length = 0;
    }
    pass();
    if (part === first && event === 'failed') for (const retry of held.splice(0)) retry();
  },
  relay(run, part, event, value, arena): void {
    const kind = part === run.parts[0] ? 'first' : 'second';
    run.hear(event, { kind, first: null, second: null, [kind]: value }, arena);
  },
};
