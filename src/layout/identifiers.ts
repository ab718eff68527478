import type { Box } from './box.js';

/** The boxes of one stage that have an accessibility identifier. */
export class Identifiers {
  readonly boxes = new Map<string, Set<Box>>();

  add(id: string, box: Box): void {
    this.boxes.set(id, (this.boxes.get(id) ?? new Set()).add(box));
  }

  delete(id: string, box: Box): void {
    const boxes = this.boxes.get(id);
    if (boxes?.delete(box) && boxes.size === 0) this.boxes.delete(id);
  }

  /** A view that is leaving counts only if no other has its identifier. */
  find(id: string): Box | undefined {
    const boxes = [...(this.boxes.get(id) ?? [])].filter(({ placed }) => placed);
    return boxes.find((box) => !box.runtime.departures.around(box.declared)) ?? boxes.at(-1);
  }
}
