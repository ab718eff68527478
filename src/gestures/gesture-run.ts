import { instanceOf, type Rule } from '../errors/rules.js';
import type { Arena } from '../input/arena.js';
import type { Box } from '../layout/box.js';
import { withUpdate } from '../state/scheduler.js';
import { PLAIN_UPDATE } from '../state/transaction.js';
import type { Recognizer } from './recognizer.js';
import { type GestureEvent, Session } from './session.js';

const TRACKING = { ...PLAIN_UPDATE, tracksVelocity: true };

export interface Handler {
  readonly on: 'changed' | 'ended' | 'cancelled';
  run(value: never): unknown;
  /** Given by a handler that writes a gesture state. */
  reset?(): void;
}

/** Makes one gesture of others. */
export interface Combiner {
  /** The parts that a new pointer is offered to, if not all. */
  listeners?(run: GestureRun): readonly GestureRun[];
  /** Decides whether, and when, an event of a recogniser under `part` is heard at all. */
  gate?(run: GestureRun, part: GestureRun, leaf: GestureRun, event: GestureEvent, pass: () => void): void;
  /** Turns a part's event into the whole's own, with `run.hear`. */
  relay(run: GestureRun, part: GestureRun, event: GestureEvent, value: unknown, arena?: Arena): void;
}

/** The description of a gesture: a recogniser, or a combiner with its parts. */
export class GestureNode {
  /** @internal */
  constructor(
    /** @internal */
    readonly kind: Partial<Recognizer & Combiner>,
    /** @internal */
    readonly options: unknown,
    /** @internal */
    readonly handlers: readonly Handler[] = [],
    /** @internal */
    readonly parts: readonly GestureNode[] = [],
  ) {}
}

export const gestureRule: Rule = instanceOf(GestureNode, 'a gesture such as DragGesture()');

/** What a view keeps of a gesture, or of one part of it, from the first pointer on. */
export class GestureRun {
  readonly parts: readonly GestureRun[];
  /** Belongs to its recogniser or combiner. */
  readonly memory: Record<string, unknown> = {};
  /** Whether its recogniser has a pointer that may yet make the gesture, or is making it. */
  isPossible = false;
  /** The latest change that its handlers have heard, until they hear of an end. */
  current: { readonly value: unknown } | null = null;
  private sessions: Session[] = [];
  private isStopped = false;

  constructor(
    public node: GestureNode,
    private readonly box: Box & { readonly isSimultaneous: boolean },
    private readonly whole?: GestureRun,
  ) {
    this.parts = node.parts.map((part) => new GestureRun(part, box, this));
  }

  /** Takes the handlers of the latest body, and says whether that still describes the same gesture. */
  follow(node: GestureNode): boolean {
    if (node.kind !== this.node.kind || !this.parts.every((part, index) => part.follow(node.parts[index])))
      return false;
    this.node = node;
    return true;
  }

  /** The recognisers that a new pointer is offered to. */
  get leaves(): GestureRun[] {
    const parts = this.node.kind.listeners?.(this) ?? this.parts;
    return parts.length > 0 ? parts.flatMap((part) => part.leaves) : [this];
  }

  session(arena: Arena): Session {
    return new Session(this.box, arena, this.box.isSimultaneous, this.memory, this);
  }

  enter(arena: Arena): void {
    for (const leaf of this.leaves) {
      const session = leaf.session(arena);
      session.tracker = leaf.node.kind.begin?.(session, leaf.node.options as never);
      if (!session.tracker) continue;
      arena.entries.push(session);
      leaf.sessions = [...leaf.sessions.filter((other) => !other.arena.isOver), session];
      leaf.isPossible = true;
    }
  }

  /** Gives up its pointers. */
  withdraw(): void {
    for (const session of this.sessions.splice(0)) session.withdraw();
    for (const part of this.parts) part.withdraw();
  }

  /** Cancels whatever has begun, pointer or not, and hears nothing more. */
  stop(): void {
    this.withdraw();
    for (const part of this.parts) part.stop();
    if (this.current) this.hear('cancelled', this.current.value);
    this.isStopped = true;
  }

  /** Takes an event from its recogniser. */
  emit(event: GestureEvent, value: unknown, arena: Arena): void {
    if (event === 'failed') this.isPossible = false;
    this.admit(this, event, () =>
      withUpdate(event === 'changed' ? TRACKING : PLAIN_UPDATE, () => this.hear(event, value, arena)),
    );
    if (event === 'ended' || event === 'cancelled') this.isPossible = false;
  }

  private admit(leaf: GestureRun, event: GestureEvent, deliver: () => void): void {
    const { whole } = this;
    const pass = whole ? () => whole.admit(leaf, event, deliver) : deliver;
    if (whole?.node.kind.gate) whole.node.kind.gate(whole, this, leaf, event, pass);
    else pass();
  }

  /** Runs its handlers, and then tells the gesture that it is part of. */
  hear(event: GestureEvent, value: unknown, arena?: Arena): void {
    if (this.isStopped) return;
    const { box, node, whole } = this;
    const attempt = (action: () => unknown): void => box.runtime.handle(box, action);
    const goesOn = (event === 'released' || event === 'failed') && this.parts.some(({ current }) => current);
    if (event === 'changed') this.current = { value };
    else if (this.current && !goesOn) {
      this.current = null;
      for (const { reset } of node.handlers) if (reset) attempt(reset);
    }
    const wanted = event === 'released' ? 'changed' : event === 'cancelled' && !this.handlesCancel ? 'ended' : event;
    for (const { on, run, reset } of node.handlers) {
      if (on === wanted && !(reset && event === 'released')) attempt(() => run(value as never));
    }
    attempt(() => whole?.node.kind.relay?.(whole, this, event, value, arena));
  }

  private get handlesCancel(): boolean {
    return this.node.handlers.some(({ on }) => on === 'cancelled') || this.whole?.handlesCancel === true;
  }
}
