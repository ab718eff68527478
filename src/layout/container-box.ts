import type { Point, Size } from '../geometry/point.js';
import type { Children } from '../tree/element.js';
import { NO_NODES, type Node } from '../tree/node.js';
import { reconcileChildren } from '../tree/reconcile.js';
import { BASELINE_BIT, CUSTOM_BIT, type Guide } from './alignment.js';
import { Box } from './box.js';
import { crowdCodeFor } from './crowds.js';
import { ModifierBox } from './modifier-box.js';
import { Presence } from './presence.js';
import type { Proposal } from './proposal.js';
import { amend, mergeEdges, OPEN_EDGE, PLAIN_TRAITS, type Traits } from './traits.js';

/** A box with any number of children. Groups, conditions and views dissolve into its one list of them. */
export abstract class ContainerBox<Props = unknown> extends Box<Props> {
  private current: readonly Box[] = NO_NODES;
  private ordered: readonly Box[] | null = null;
  private needsSync = true;
  private readonly presence: Presence = new Presence(this);

  override get boxes(): readonly Box[] {
    return this.current;
  }

  /** Leaving views go behind those that stay, unless zIndex says otherwise. */
  override get paintOrder(): readonly Box[] {
    if (!this.ordered) {
      const { leaving } = this.presence;
      const all = leaving.size > 0 ? [...leaving, ...this.current] : this.current;
      this.ordered = all.some((box) => box.zIndex !== 0) ? all.toSorted((a, b) => a.zIndex - b.zIndex) : all;
    }
    return this.ordered;
  }

  markOrderChanged(): void {
    this.ordered = null;
    this.markItemsChanged();
  }

  protected get content(): Children {
    return this.element.content;
  }

  protected override updateContent(): void {
    reconcileChildren(this, this.content, this.env);
    this.sync();
  }

  override membersChanged(): void {
    if (this.needsSync) return;
    this.needsSync = true;
    this.pipeline.scheduleSync(this);
  }

  /** Collects the list of children again, and starts the transitions of those that come and go. */
  sync(): void {
    if (!this.needsSync || this.isDestroyed) return;
    const members: Node[] = [];
    for (const child of this.children) child?.collectMembers(members);
    this.needsSync = false;
    this.current = this.presence.update(this.selectBoxes(members), this.playsTransitions);
    this.markOrderChanged();
    this.markNeedsLayout();
  }

  protected selectBoxes(members: Node[]): Box[] {
    // A list that has been pushed to has room for many more.
    return members.slice() as Box[];
  }

  /** Only the outermost inserted view plays a transition, so a new container's children play none. */
  protected get playsTransitions(): boolean {
    return !this.isFromLatestCommit;
  }

  override walk(visit: (node: Node) => void): void {
    super.walk(visit);
    this.presence.forEachHost((host) => host.walk(visit));
  }

  protected override release(): void {
    super.release();
    this.presence.endExits();
  }

  protected override hitsContent(point: Point, path: Box[]): boolean {
    const count = this.paintOrder.length;
    const code = crowdCodeFor(count);
    if (!code || count < code.FEWEST_TO_INDEX) return super.hitsContent(point, path);
    return (
      this.pipeline
        .service(code.HitIndex)
        .candidates(this, point)
        .findLast((box) => box.hitTest(point, path)) !== undefined
    );
  }

  protected override explicitGuide(guide: Guide, proposal: Proposal, size: Size): number | undefined {
    const values = this.arrange(proposal, size).flatMap(({ box, x, y, proposal: offered }) => {
      const value = box.explicit(guide, offered);
      return value === undefined ? [] : [value + (guide.axis === 'horizontal' ? x : y)];
    });
    return values.length > 1 ? guide.combine?.(values) : values[0];
  }

  protected override computeTraits(): Traits {
    let guides = 0;
    let [top, bottom, leading, trailing] = [OPEN_EDGE, OPEN_EDGE, OPEN_EDGE, OPEN_EDGE];
    let previous: Traits | undefined;
    for (const { traits } of this.boxes) {
      // Most views share their traits with their neighbours.
      if (traits === previous) continue;
      previous = traits;
      guides |= traits.guides & (BASELINE_BIT | CUSTOM_BIT);
      top = mergeEdges(top, traits.top);
      bottom = mergeEdges(bottom, traits.bottom);
      leading = mergeEdges(leading, traits.leading);
      trailing = mergeEdges(trailing, traits.trailing);
    }
    return amend(PLAIN_TRAITS, { guides, top, bottom, leading, trailing });
  }
}

/** For a container whose `stackAxis` has changed, which its spacers and dividers follow. */
export function turnChildren({ boxes }: Box): void {
  for (let box of boxes) {
    while (box instanceof ModifierBox) box = box.child;
    box.markNeedsLayout();
  }
}

/** The container that a box is a child of, through any modifiers. */
export function containerOf(box: Box): ContainerBox | undefined {
  let at = box.parent;
  while (at && !(at instanceof ContainerBox)) at = at.parent;
  return at ?? undefined;
}
