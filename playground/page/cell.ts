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

/** In the order they were made, which is the order they run in, so that one may rely on what an earlier one built. */
const watches: { update(): void; isDue: boolean }[] = [];

function runNextDue(): void {
  const next = watches.find(({ isDue }) => isDue);
  if (!next) return;
  next.isDue = false;
  next.update();
}

/** Runs `update` now, and once after each batch of changes to the cells, for the life of the page. */
export function watch(cells: readonly Pick<Cell<unknown>, 'watchers'>[], update: () => void): void {
  const entry = { update, isDue: false };
  watches.push(entry);
  const markDue = (): void => {
    if (!entry.isDue) queueMicrotask(runNextDue);
    entry.isDue = true;
  };
  for (const cell of cells) cell.watchers.add(markDue);
  update();
}
