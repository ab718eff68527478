import { PLAIN_UPDATE, type Update } from './transaction.js';

/** Something that turns pending state changes into a new tree: one per stage. */
export interface Committer {
  commit(update: Update): void;
}

interface Effect {
  /** How many effects in a row led to this one. */
  readonly generation: number;
  readonly run: (generation: number) => void;
}

const pending = new Set<Committer>();
const effects: Effect[] = [];
let ambient = PLAIN_UPDATE;
let generation = 0;
let isCommitting = false;
let isRunningEffects = false;
let isFlushQueued = false;

export const currentUpdate = (): Update => ambient;

/** True while bodies, layout or shapes run, when state must stand still. */
export const isBuilding = (): boolean => isCommitting;

/** Runs work that calls users' bodies, layouts or shapes. */
export function building<Result>(work: () => Result): Result {
  const outer = isCommitting;
  isCommitting = true;
  try {
    return work();
  } finally {
    isCommitting = outer;
  }
}

function queueFlush(): void {
  if (isFlushQueued) return;
  isFlushQueued = true;
  void Promise.resolve().then(() => {
    isFlushQueued = false;
    flush();
  });
}

export function requestCommit(committer: Committer): void {
  pending.add(committer);
  queueFlush();
}

/** Defers a handler until the commit is over, so that it may write state. It must not throw. */
export function enqueueEffect(run: Effect['run']): void {
  effects.push({ generation: generation + 1, run });
  queueFlush();
}

function commitPending(): void {
  for (const committer of pending) {
    building(() => committer.commit(ambient));
    pending.delete(committer);
  }
}

/** Commits pending writes under the current transaction, then runs the handlers that follow from them. */
export function flush(): void {
  if (isCommitting) return;
  commitPending();
  if (isRunningEffects || effects.length === 0) return;
  const outer = ambient;
  ambient = PLAIN_UPDATE;
  isRunningEffects = true;
  try {
    // A generation's plain writes share one commit, so n handlers cost one layout rather than n.
    while (effects.length > 0) {
      for (const effect of effects.splice(0)) {
        generation = effect.generation;
        effect.run(generation);
      }
      commitPending();
    }
  } finally {
    ambient = outer;
    generation = 0;
    isRunningEffects = false;
  }
}

/** Runs `body` so that its writes, and no others, commit under `update`. */
export function withUpdate<Result>(update: Update, body: () => Result): Result {
  flush();
  const outer = ambient;
  ambient = update;
  try {
    return body();
  } finally {
    try {
      flush();
    } finally {
      ambient = outer;
    }
  }
}
