import { Completion, type Update } from '../state/transaction.js';
import type { Departure } from '../tree/departures.js';
import { Element } from '../tree/element.js';
import { type Environment, environmentKey, type Scope } from '../tree/environment.js';
import type { Node } from '../tree/node.js';
import { reconcileChildren } from '../tree/reconcile.js';
import type { Box } from './box.js';
import { EffectBox, OPACITY } from './effect-box.js';
import { ModifierBox } from './modifier-box.js';
import { reduceMotionKey } from './settings.js';

export type PhaseName = 'willAppear' | 'identity' | 'didDisappear';

/** A transition, as the layout sees it. */
export interface TransitionRecipe {
  /** Whether it plays even when the transaction has no animation. */
  readonly hasAnimation: boolean;
  /** The effects for a phase, round a `ContentSlot`. */
  body(phase: PhaseName, reducesMotion: boolean): Element;
}

const hostKey = environmentKey<TransitionHost | null>(null);

/** Stands for the transitioning view inside its transition's body. */
export class ContentSlot extends ModifierBox {
  static override readonly role = 'member';

  protected override updateContent(): void {
    if (!this.child) this.adopt((this.env.get(hostKey) as TransitionHost).member);
  }
}

const FADE: TransitionRecipe = {
  hasAnimation: false,
  body: (phase) => new Element(EffectBox, Number(phase === 'identity'), new Element(ContentSlot, null), OPACITY),
};

/** Wraps a container's member from outside, and takes its transition through the phases. */
export class TransitionHost extends ModifierBox implements Scope {
  member!: Box;
  private phase: PhaseName = 'identity';
  private inner: Environment | undefined;
  /** The update that inserted or removed the member, and the commit it belongs to. */
  private cause: { readonly commit: number; readonly update: Update } | undefined;
  private leave: (() => void) | undefined;
  private needsChild = true;

  static wouldAnimate(member: Box, env: Environment): boolean {
    return env.scope.resolve().animation !== null || member.transition?.hasAnimation === true;
  }

  static around(member: Box, container: Box, phase: PhaseName): TransitionHost {
    const host = new TransitionHost();
    host.member = member;
    host.phase = phase;
    host.parent = container;
    member.wrapper = host;
    return host.mount(new Element(TransitionHost, null), container, member.env);
  }

  /** Hosts a member that is already on screen. */
  static inPlaceOf(member: Box, container: Box): TransitionHost {
    const { x, y, placed } = member;
    const host = TransitionHost.around(member, container, 'identity');
    if (placed) host.place(x, y, placed.proposal);
    return host;
  }

  override get zIndex(): number {
    return this.member.zIndex;
  }

  resolve(): Update {
    return this.cause?.commit === this.runtime.commitCount ? this.cause.update : this.env.scope.resolve();
  }

  enter(env: Environment): this {
    this.moveTo('identity', env.scope.resolve());
    return this;
  }

  exit(departure: Departure, onEnd: () => void): void {
    const { departures } = this.runtime;
    const leave = (): void => {
      this.leave = undefined;
      onEnd();
      departures.release(departure);
    };
    const completion = new Completion('removed', () => this.leave === leave && leave());
    const update = departure.node.env.scope.resolve();
    departure.holds++;
    this.leave = leave;
    this.moveTo('didDisappear', { ...update, completions: [...update.completions, completion] });
    this.pipeline.afterCommit.push(() => completion.release());
  }

  endExit(): void {
    this.leave?.();
  }

  turnRound(env: Environment): this {
    this.leave = undefined;
    return this.enter(env);
  }

  /** The phase changes once the present one has been laid out, so that there is something to animate from. */
  private moveTo(phase: PhaseName, update: Update): void {
    this.cause = { commit: this.runtime.commitCount, update };
    this.pipeline.afterSettle.push(() => {
      this.phase = phase;
      this.markDirty();
    });
  }

  protected override update(): void {
    const recipe = this.member.transition ?? FADE;
    const body = this.runtime.attempt(this, () => recipe.body(this.phase, this.read(reduceMotionKey)));
    this.inner ??= this.env.scoped(this).with(hostKey, this);
    if (body) reconcileChildren(this, body, this.inner);
    this.sync();
  }

  override membersChanged(): void {
    if (!this.needsChild) this.pipeline.scheduleSync(this);
    this.needsChild = true;
  }

  sync(): void {
    if (!this.needsChild || this.isDestroyed) return;
    const members: Node[] = [];
    this.children[0]?.collectMembers(members);
    this.needsChild = false;
    // A body of another structure may open other spaces, in which the old frames mean nothing.
    if (this.child) this.member.forgetFrames();
    this.adopt((members[0] as Box | undefined) ?? this.member);
    this.markNeedsLayout();
    this.markItemsChanged();
  }

  protected override release(): void {
    this.endExit();
  }
}
