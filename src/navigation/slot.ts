import { runningBody } from '../tree/body-node.js';
import type { Node } from '../tree/node.js';
import { sameValue } from '../tree/same-value.js';

/**
 * Carries a value from one part of the tree to another within a commit, in which a state could not be written.
 * No body that reads it may hold the node that writes it, since a running body cannot be made to run again.
 */
export class Slot<Value> {
  private readonly readers = new Set<Node>();

  constructor(private current: Value) {}

  /** Call it in a body, which then runs again when the value changes. */
  read(): Value {
    // The root's slot outlives every page that reads it, and may never be written again.
    for (const reader of this.readers) if (reader.isDestroyed) this.readers.delete(reader);
    this.readers.add(runningBody('NavigationStack'));
    return this.current;
  }

  write(next: Value): void {
    if (sameValue(next, this.current)) return;
    this.current = next;
    for (const reader of this.readers) reader.markDirty();
    this.readers.clear();
  }
}
