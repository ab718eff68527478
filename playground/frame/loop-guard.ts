const MOST_SECONDS = 2;
/** Reading the clock on every turn would slow a tight loop down. */
const TURNS_PER_CHECK = 256;

let turns = 0;
let deadline: number | undefined;

/** Gives the scene's loops their whole time again. */
export function resetLoopGuard(): void {
  deadline = undefined;
}

/** Called on each turn of each loop in edited code. It throws once loops have kept the thread too long. */
export function guardLoop(): void {
  if (++turns % TURNS_PER_CHECK !== 0) return;
  if (deadline === undefined) {
    deadline = performance.now() + 1000 * MOST_SECONDS;
    setTimeout(resetLoopGuard);
  }
  if (performance.now() > deadline) throw new Error(`This loop was stopped after ${MOST_SECONDS} s. Give it an end.`);
}
