import { DeclarationNode } from '../navigation/declaration-node.js';
import { isScroller } from '../scrolling/scroller.js';
import { BodyNode } from '../tree/body-node.js';
import { RowNode } from '../tree/for-each-node.js';
import { isCoveredKey } from '../tree/lifecycle-nodes.js';
import type { Node } from '../tree/node.js';
import type { Extent } from './extents.js';
import type { SectionPart } from './section-node.js';

/** A row of a lazy container. It goes before its members in the container's list of them. */
export class LazyRow extends RowNode {
  /** The commit in which it was last built or brought back. */
  enteredIn = -1;
  /** Its index before that commit, or −1 if that commit inserted it. */
  formerIndex = -1;
  /** What it took up when that was last noted. */
  extent: Extent | undefined;

  constructor(
    id: unknown,
    index: number,
    /** The row that its list is in. */
    readonly outer: LazyRow | undefined,
    readonly part: SectionPart | undefined,
  ) {
    super(id, index);
  }

  /** The outermost row round this one, or this one, that the present commit has built. */
  get entered(): LazyRow | undefined {
    return this.outer?.entered ?? (this.enteredIn === this.runtime.commitCount ? this : undefined);
  }

  /** Whether it is new only to the window, and was in the content all along. */
  get cameIntoView(): boolean {
    return (this.entered?.formerIndex ?? -1) >= 0;
  }

  /** Whether building it again would lose something. */
  get hasState(): boolean {
    let hasState = false;
    this.walk((node) => {
      hasState ||=
        node instanceof BodyNode ? Boolean(node.hooks?.length) : isScroller(node) || node instanceof DeclarationNode;
    });
    return hasState;
  }

  /** Tells what is inside that it has appeared or disappeared. Only a static child has the environment for it. */
  setShown(isShown: boolean): void {
    if (this.env.value === !isShown) return;
    this.env.value = !isShown;
    this.environmentChanged(isCoveredKey);
  }

  override collectMembers(members: Node[]): void {
    members.push(this);
    super.collectMembers(members);
  }
}

/** The innermost row round a node, within its own container. */
export function rowOver(node: Node): LazyRow | undefined {
  let at = node.owner;
  while (at && !(at instanceof LazyRow) && at.element.kind.role === 'list') at = at.owner;
  return at instanceof LazyRow ? at : undefined;
}
