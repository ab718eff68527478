/** A page's timers, held back so that they run between frames on the workload's clock, and can be timed. */
export class HeldTimers {
  /** The milliseconds of the longest timer so far, with the page layout that it caused. */
  longest = 0;
  private readonly pending = new Map<number, { due: number; action(): void }>();
  private now = 0;
  private lastId = 0;

  constructor() {
    Object.assign(window, {
      setTimeout: (action: () => void, delay = 0): number => {
        // With no delay at all, a timer that sets itself again would stop the clock.
        this.pending.set(++this.lastId, { due: this.now + Math.max(delay, 4), action });
        return this.lastId;
      },
      clearTimeout: (id: number) => this.pending.delete(id),
    });
  }

  advance(seconds: number): void {
    const end = this.now + 1000 * seconds;
    while (this.pending.size > 0) {
      const [id, { due, action }] = [...this.pending].reduce((a, b) => (b[1].due < a[1].due ? b : a));
      if (due > end) break;
      this.pending.delete(id);
      this.now = due;
      const start = performance.now();
      action();
      void document.body.offsetWidth;
      this.longest = Math.max(this.longest, performance.now() - start);
    }
    this.now = end;
  }
}
