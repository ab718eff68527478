import type { Departure } from '../tree/departures.js';
import { NO_NODES, type Node } from '../tree/node.js';
import type { Box } from './box.js';
import { TransitionHost } from './transition-host.js';

const NOBODY: ReadonlySet<TransitionHost> = new Set();

/** Watches a container's members come and go, and gives those that play a transition a host to play it in. */
export class Presence {
  private members: readonly Box[] = NO_NODES;
  private exits: Set<TransitionHost> | null = null;

  /** A member that `cameIntoView` was there all along, unbuilt, and so plays no transition. */
  constructor(private readonly container: Box & { markOrderChanged(): void; cameIntoView?(member: Box): boolean }) {}

  get leaving(): ReadonlySet<TransitionHost> {
    return this.exits ?? NOBODY;
  }

  /** Returns the boxes to lay out: each member, or its host. */
  update(members: readonly Box[], playsTransitions: boolean): readonly Box[] {
    const previous = this.members;
    this.members = members;
    const gone = new Set(playsTransitions ? previous : undefined);
    let hasHosts = false;
    const boxes = members.map((member) => {
      const box = playsTransitions && !gone.delete(member) ? this.insert(member) : this.keep(member);
      hasHosts ||= box !== member;
      box.parent = this.container;
      return box;
    });
    for (const host of this.leaving) this.handOver(host);
    for (const member of gone) this.remove(member);
    return hasHosts ? boxes : members;
  }

  forEachHost(visit: (host: Box) => void): void {
    for (const { wrapper } of this.members) if (wrapper) visit(wrapper);
  }

  endExits(): void {
    for (const host of this.leaving) host.endExit();
  }

  /** A transition may look different from no transition even at rest, so its host is there from the start. */
  private keep(member: Box): Box {
    const host = this.hostOf(member);
    if (host && this.exits?.delete(host)) host.turnRound();
    return host ?? (member.transition ? TransitionHost.around(member, this.container, 'identity') : member);
  }

  private insert(member: Box): Box {
    if (this.hostOf(member)) return this.keep(member);
    if (member.placed) member.forgetFrames();
    if (this.container.cameIntoView?.(member)) return this.keep(member);
    const { env } = this.insertedRoot(member);
    if (!TransitionHost.wouldAnimate(member, env)) return this.keep(member);
    return TransitionHost.around(member, this.container, 'willAppear').enter(env);
  }

  /**
   * The host that a member has, if it is still of use. A member whose exit has ended can come back, when it left in
   * one subtree with a slower sibling. Its old host is then dropped, and it appears as if it were new.
   */
  private hostOf(member: Box): TransitionHost | null {
    const host = member.wrapper as TransitionHost | null;
    if (!host?.hasLeft) return host;
    host.destroy();
    member.wrapper = null;
    member.forgetFrames();
    return null;
  }

  /** A transition takes the transaction from outside the subtree that was inserted. */
  private insertedRoot(member: Box): Node {
    let root: Node = member.declared;
    while (root.owner?.isFromLatestCommit) root = root.owner;
    return root;
  }

  /** When a leaving subtree is put back without one of its members, that member's exit holds its new departure. */
  private handOver(host: TransitionHost): void {
    const departure = this.container.runtime.departures.around(host.member.declared);
    if (departure && departure !== host.departure) this.startExit(host, departure);
  }

  private remove(member: Box): void {
    const { container } = this;
    const departure = container.runtime.departures.around(member.declared);
    if (!departure) return;
    const host = member.wrapper as TransitionHost | null;
    if (member.placed && TransitionHost.wouldAnimate(member, departure.node.env)) {
      this.startExit(host ?? TransitionHost.inPlaceOf(member, container), departure);
    } else if (host) host.hasLeft = true;
  }

  private startExit(host: TransitionHost, departure: Departure): void {
    this.exits ??= new Set();
    this.exits.add(host);
    host.exit(departure, () => {
      this.exits?.delete(host);
      this.container.markOrderChanged();
    });
  }
}
