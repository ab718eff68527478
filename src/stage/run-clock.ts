import { flush } from '../state/scheduler.js';
import { failToSettle, MOST_PASSES, type Runtime } from '../tree/runtime.js';

/** Enough turns for a task to get from one `sleep` to the next through any likely chain of awaits. */
const MICROTASK_TURNS = 64;

/** Lets tasks run until they wait again, and lets loads end: those of code, or if asked, all. */
export async function quiesce(runtime: Runtime, waitsForLoads: boolean): Promise<void> {
  const awaited = waitsForLoads ? runtime.loads : runtime.codeLoads;
  do {
    if (awaited.size > 0) await Promise.all(awaited);
    for (let turn = 0; turn < MICROTASK_TURNS && runtime.runningTasks > 0; turn++) await undefined;
    flush();
  } while (awaited.size > 0);
}

/**
 * Takes a runtime to a later time, stopping at each appointment on the way so that it happens at its exact time,
 * and then calls `arrive`. With no task or load to wait for, all of it happens before this returns.
 */
export async function runClock(
  runtime: Runtime,
  target: number,
  waitsForLoads: boolean,
  arrive: () => void,
): Promise<void> {
  const { timetable } = runtime;
  const awaited = waitsForLoads ? runtime.loads : runtime.codeLoads;
  // Appointments made for the very time they were made at could follow each other for ever.
  let [rounds, roundEnd] = [0, timetable.made];
  for (;;) {
    flush();
    if (runtime.runningTasks > 0 || awaited.size > 0) await quiesce(runtime, waitsForLoads);
    const next = Math.min(timetable.nextDue, target);
    if (next > runtime.time) {
      runtime.moveTo(next);
      [rounds, roundEnd] = [0, timetable.made];
    } else if (timetable.nextDue <= runtime.time) {
      const { action, order } = timetable.take();
      if (order >= roundEnd) [rounds, roundEnd] = [rounds + 1, timetable.made];
      runtime.handle(null, rounds > MOST_PASSES ? () => failToSettle('clock') : (action as () => void));
    } else break;
  }
  arrive();
}
