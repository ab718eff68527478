import { fail } from '../errors/fail.js';
import type { Point } from '../geometry/point.js';
import { Completion, type Update } from '../state/transaction.js';
import type { Animated } from '../tree/animated.js';
import type { Departure } from '../tree/departures.js';
import { Element } from '../tree/element.js';
import { type Environment, environmentKey, type Scope } from '../tree/environment.js';
import type { Node } from '../tree/node.js';
import { reconcileChildren } from '../tree/reconcile.js';
import { sameValue } from '../tree/same-value.js';
import type { Box } from './box.js';
import { EffectBox, OPACITY } from './effect-box.js';
import { ModifierBox } from './modifier-box.js';
import { reduceMotionKey } from './settings.js';
import type { PhaseName, TransitionRecipe } from './transition-recipe.js';

const hostKey = environmentKey<TransitionHost | null>(null);

/** Whether a node is one of a transition's effects, as opposed to part of the view that plays it. */
export const isInTransition = ({ env }: Node): boolean => env.get(hostKey) !== null;

/** Stands for the transitioning view inside its transition's body. */
export class ContentSlot extends ModifierBox {
  static override readonly role = 'member';

  /** A container in the transition's body must not play the transition again. */
  override get transition(): null {
    return null;
  }

  /** What is written round the slot takes the transition's transaction, not the member's. */
  override get unmodified(): Box {
    return this;
  }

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
  /** The view that comes and goes. It is shown through the `ContentSlot` in the transition's body. */
  member!: Box;
  /** Set once its exit has ended. The member lives on only if a sibling's exit still holds their departure. */
  hasLeft = false;
  private phase: PhaseName = 'identity';
  private inner: Environment | undefined;
  /** The update that inserted or removed the member, and the commit it belongs to. */
  private cause: { readonly commit: number; readonly update: Update } | undefined;
  private exiting: { readonly departure: Departure; onEnd(): void } | undefined;
  /** Waits for the animations of the latest exit. */
  private completion: Completion | undefined;
  private body: Element | undefined;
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

  get departure(): Departure | undefined {
    return this.exiting?.departure;
  }

  /** A leaving view's handlers belong to a state that is gone. */
  override hitTest(point: Point, path: Box[]): boolean {
    return !this.exiting && super.hitTest(point, path);
  }

  resolve(): Update {
    return this.cause?.commit === this.runtime.commitCount ? this.cause.update : this.env.scope.resolve();
  }

  enter(env: Environment): this {
    this.moveTo('identity', env.scope.resolve());
    return this;
  }

  /** Plays the exit, and holds the departure until it ends. An exit that is under way carries on. */
  exit(departure: Departure, onEnd: () => void): void {
    const { exiting } = this;
    departure.holds++;
    this.exiting = { departure, onEnd };
    if (exiting) this.runtime.departures.release(exiting.departure);
    const update = departure.node.env.scope.resolve();
    if (this.phase !== 'didDisappear') {
      const completion = new Completion('removed', () => this.completion === completion && this.endExit());
      this.completion = completion;
      this.pipeline.afterCommit.push(() => completion.release());
    }
    this.pipeline.afterCommit.push(() => departure.completions.splice(0));
    this.moveTo('didDisappear', { ...update, completions: [...update.completions, this.completion as Completion] });
  }

  endExit(): void {
    const { exiting } = this;
    if (!exiting) return;
    this.exiting = undefined;
    this.hasLeft = true;
    exiting.onEnd();
    this.runtime.departures.release(exiting.departure);
  }

  turnRound(): void {
    this.enter((this.departure as Departure).node.env);
    this.exiting = undefined;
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
    this.inner ??= this.env.scoped(this).with(hostKey, this);
    this.runtime.attempt(this, () => {
      const body = recipe.body(this.phase, this.read(reduceMotionKey));
      // A change of layout in the body animates the member's own frames, and the exit waits for those too.
      if (this.cause?.commit === this.runtime.commitCount && this.departure && !sameValue(body, this.body)) {
        this.departure.completions.push(this.completion as Completion);
      }
      this.body = body;
      reconcileChildren(this, body, this.inner as Environment);
      let uses = 0;
      this.walk((node) => {
        if (node instanceof ContentSlot) uses++;
      });
      if (uses > 1) fail('Transition', `its body shows the content ${uses} times`, 'Use it once');
    });
    this.sync();
    this.joinShifts();
  }

  /** The moves within one space are one position, so an exit by another edge blends from an entry that still runs. */
  private joinShifts(): void {
    const spaces: Animated[][] = [[]];
    for (let box = this.child; box !== this.member && box instanceof ModifierBox; box = box.child) {
      if (box.opensSpace) spaces.unshift([]);
      else if (box instanceof EffectBox && box.definition.isShift) spaces[0].push(box.amount as Animated);
    }
    for (const shifts of spaces) for (const shift of shifts) shift.moveWith(shifts);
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
