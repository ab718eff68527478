import { inThisCopy } from '../errors/copies.js';
import { PLAIN_UPDATE, type Update } from './transaction.js';

/** Something that turns pending state changes into a new tree: one per stage. */
export interface Committer {
  commit(update: Update): void;
}

interface DeferredHandler {
  /** How many handlers in a row, each deferred by the one before, led to this one. It detects loops. */
  readonly generation: number;
  readonly run: (generation: number) => void;
}

const pending = new Set<Committer>();
const deferred: DeferredHandler[] = [];
let ambient = PLAIN_UPDATE;
let generation = 0;
let isCommitting = false;
let isRunningHandlers = false;
let isFlushQueued = false;

export const currentUpdate = (): Update => ambient;

/** True while bodies, layout or shapes run, when state must stand still. */
export const isBuilding = (): boolean => isCommitting;

/** Runs work that calls users' bodies, layouts or shapes. */
export function building<Result>(work: () => Result): Result {
  const outer = isCommitting;
  isCommitting = true;
  try {
    return inThisCopy(work);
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
export function deferHandler(run: DeferredHandler['run']): void {
  deferred.push({ generation: generation + 1, run });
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
  if (isRunningHandlers || deferred.length === 0) return;
  const outer = ambient;
  ambient = PLAIN_UPDATE;
  isRunningHandlers = true;
  try {
    // A generation's plain writes share one commit, so n handlers cost one layout rather than n.
    while (deferred.length > 0) {
      for (const handler of deferred.splice(0)) {
        generation = handler.generation;
        handler.run(generation);
      }
      commitPending();
    }
  } finally {
    ambient = outer;
    generation = 0;
    isRunningHandlers = false;
  }
}

/** Runs `body` so that its writes, and no others, commit under `update`. */
export function withUpdate<Result>(update: Update, body: () => Result): Result {
  flush();
  const outer = ambient;
  ambient = update;
  try {
    return inThisCopy(body);
  } finally {
    try {
      flush();
    } finally {
      ambient = outer;
    }
  }
}
