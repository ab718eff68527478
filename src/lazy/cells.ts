import type { Box } from '../layout/box.js';
import { type ForEachNode, RowNode } from '../tree/for-each-node.js';
import type { Node } from '../tree/node.js';
import { Span } from './span.js';

/** Stands among a container's members for the rows before or after the built ones. */
export class Gap {
  constructor(
    readonly rows: ForEachNode,
    readonly count: number,
  ) {}
}

/** Numbers the members of a lazy container, leaving numbers free for the rows that are not built. */
export class Cells {
  readonly spans = new Map<ForEachNode, Span>();
  /** Each built box with its number, and whether a ForEach made it. */
  readonly built: { readonly box: Box; readonly cell: number; readonly isInRow: boolean }[] = [];
  count = 0;

  constructor(container: Node, members: readonly (Box | Gap)[], previous?: Cells) {
    for (const member of members) {
      const isInRow = this.reachRows(member instanceof Gap ? member.rows : member.declared, container);
      if (member instanceof Gap) this.skip(member, previous);
      else this.built.push({ box: member, cell: this.count++, isInRow });
    }
  }

  /** Tells each ForEach round a node that the node's row has begun. Returns whether there is one. */
  private reachRows(node: Node, container: Node): boolean {
    let isInRow = false;
    for (let at = node; at.owner && at.owner !== container; at = at.owner) {
      if (!(at instanceof RowNode)) continue;
      this.spans.get(at.owner as ForEachNode)?.reach(at.index, this.count);
      isInRow = true;
    }
    return isInRow;
  }

  private skip({ rows, count }: Gap, previous?: Cells): void {
    const isAfter = this.spans.has(rows);
    const span = this.spans.get(rows) ?? previous?.spans.get(rows) ?? new Span(rows);
    this.spans.set(rows, span);
    if (isAfter) {
      span.reach(rows.first + rows.children.length, this.count);
      const taken = this.count - span.starts[0];
      // An estimate may change only while nothing before the viewport depends on it.
      if (rows.first === 0 && taken > 0) span.cellsPerRow = taken / rows.children.length;
    }
    this.count += Math.round(count * span.cellsPerRow);
    if (!isAfter) span.starts = [this.count];
  }
}
