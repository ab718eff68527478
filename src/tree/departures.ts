import type { Completion } from '../state/transaction.js';
import { type Element, sameIdentity } from './element.js';
import type { Node } from './node.js';

/** A subtree that has left the tree. It lives on, frozen, while exit transitions hold it. */
export interface Departure {
  readonly node: Node;
  /** Its place in its owner: an index, or a row's id. */
  readonly slot: unknown;
  /** How many exit transitions are still playing. At 0 it is destroyed. */
  holds: number;
  /** The completions of those exits. Animations that start inside it, in the commit that removes it, delay them. */
  readonly completions: Completion[];
}

/** The subtrees of one stage that are on their way out. */
export class Departures {
  private readonly byNode = new Map<Node, Departure>();
  /** Only held departures can be revived, so only they are indexed by place. */
  private readonly byPlace = new Map<Node | null, Map<unknown, Departure[]>>();
  /** Those added since the last `sweep`. */
  private fresh: Departure[] = [];
  /** The pass for which each leaving node was last let run. */
  private readonly refreshedIn = new WeakMap<Node, number>();

  add(node: Node, slot: unknown): void {
    const departure: Departure = { node, slot, holds: 0, completions: [] };
    this.byNode.set(node, departure);
    this.fresh.push(departure);
  }

  /** The departure that `node` is part of, if any. */
  around(node: Node): Departure | undefined {
    if (this.byNode.size === 0) return undefined;
    for (let at: Node | null = node; at; at = at.owner) {
      const departure = this.byNode.get(at);
      if (departure) return departure;
    }
    return undefined;
  }

  /**
   * Runs a node again because time or layout has moved, even if it is leaving. The exception is a leaving node with
   * a body inside whose state has changed, since that body must not see the state that removed it.
   */
  refresh(node: Node): void {
    const { runtime } = node;
    const { passCount } = runtime.motion;
    let isLetRun = this.around(node) !== undefined;
    if (isLetRun) {
      node.walk((inner) => {
        if (inner.isDirty && this.refreshedIn.get(inner) !== passCount) isLetRun = false;
      });
    }
    if (isLetRun) {
      this.refreshedIn.set(node, passCount);
      runtime.scheduleTick(node);
    } else node.markDirty();
  }

  /** Destroys what has just left and plays no transition. */
  sweep(): void {
    for (const departure of this.fresh.splice(0)) {
      if (departure.holds === 0) this.end(departure);
      else this.peersOf(departure).push(departure);
    }
  }

  release(departure: Departure): void {
    if (--departure.holds === 0) this.end(departure);
  }

  /** Takes back the node that is leaving this place, if it is the same view as `element`. */
  revive(owner: Node, slot: unknown, element: Element): Node | undefined {
    const peers = this.byPlace.get(owner)?.get(slot);
    return peers && this.reviveAmong(peers, element);
  }

  private reviveAmong(peers: readonly Departure[], element: Element): Node | undefined {
    const departure = peers.find(({ node }) => sameIdentity(node.element, element));
    if (!departure) return undefined;
    this.remove(departure);
    departure.node.walk((node) => node.thaw());
    return departure.node;
  }

  private end(departure: Departure): void {
    if (this.byNode.get(departure.node) !== departure) return;
    this.remove(departure);
    departure.node.destroy();
  }

  private peersOf({ node: { owner }, slot }: Departure): Departure[] {
    const slots = this.byPlace.get(owner) ?? new Map<unknown, Departure[]>();
    const peers = slots.get(slot) ?? [];
    this.byPlace.set(owner, slots.set(slot, peers));
    return peers;
  }

  private remove(departure: Departure): void {
    const { node, slot } = departure;
    this.byNode.delete(node);
    const slots = this.byPlace.get(node.owner);
    if (!slots) return;
    const others = slots.get(slot)?.filter((peer) => peer !== departure);
    if (others?.length) slots.set(slot, others);
    else slots.delete(slot);
    if (slots.size === 0) this.byPlace.delete(node.owner);
  }
}
