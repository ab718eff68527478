import { setImmediate } from 'node:timers/promises';

/** Milliseconds for which all renders together may hold the event loop before they let it turn. */
export const SLICE = 20;

let busySince: number | undefined;
let lastInLine: Promise<void> = Promise.resolve();

/** Whether renders have used up this turn of the event loop. Ask right before a piece of work, with no await between. */
export function isTurnOver(slice = SLICE): boolean {
  if (busySince === undefined) {
    busySince = performance.now();
    void setImmediate().then(() => {
      busySince = undefined;
    });
  }
  return performance.now() - busySince > slice;
}

/** Waits in line. One render goes on in each turn of the event loop, so timers and requests come in between. */
export function nextTurn(): Promise<void> {
  // Asking starts the count of the new turn.
  lastInLine = lastInLine.then(() => setImmediate()).then(() => void isTurnOver());
  return lastInLine;
}
