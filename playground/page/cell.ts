/** A value that tells its watchers when it changes. */
export class Cell<Value> {
  readonly watchers = new Set<() => void>();

  constructor(private current: Value) {}

  get value(): Value {
    return this.current;
  }

  set value(next: Value) {
    if (Object.is(next, this.current)) return;
    this.current = next;
    for (const watcher of this.watchers) watcher();
  }

  /** For small plain data that arrives as a new copy each time. */
  setIfDifferent(next: Value): void {
    if (JSON.stringify(next) !== JSON.stringify(this.current)) this.value = next;
  }
}

/** Runs `update` now, and once after each batch of changes to the cells, for the life of the page. */
export function watch(cells: readonly Pick<Cell<unknown>, 'watchers'>[], update: () => void): void {
  let isQueued = false;
  const queue = (): void => {
    if (isQueued) return;
    isQueued = true;
    queueMicrotask(() => {
      isQueued = false;
      update();
    });
  };
  for (const cell of cells) cell.watchers.add(queue);
  update();
}
