import type { Update } from '../state/transaction.js';
import type { Animated } from './animated.js';
import type { Element, Role } from './element.js';
import type { Environment, EnvironmentKey } from './environment.js';
import type { RowWindow } from './for-each-node.js';
import type { Runtime } from './runtime.js';
import { sameValue } from './same-value.js';

export const NO_NODES: readonly never[] = [];

/** The retained counterpart of an element. It lives as long as its view keeps its identity. */
export abstract class Node<Props = unknown> {
  static readonly role: Role = 'list';

  element!: Element<Props>;
  env!: Environment;
  /** The node whose content this one is. */
  owner: Node | null = null;
  /** How many of the nodes from the root to this one the user wrote, which is what the nesting limit counts. */
  nesting = 0;
  private status: 'clean' | 'dirty' | 'destroyed' = 'clean';
  /** The pass that made it. */
  private bornIn = 0;
  private keysRead = 0;
  /** Its children. Most nodes have one, which then needs no list. */
  private held: Node | readonly (Node | null)[] = NO_NODES;

  get children(): readonly (Node | null)[] {
    return this.held instanceof Node ? [this.held] : this.held;
  }

  set children(nodes: readonly (Node | null)[]) {
    this.held = (nodes.length === 1 && nodes[0]) || nodes;
  }

  get props(): Props {
    return this.element.props;
  }

  get runtime(): Runtime {
    return this.env.runtime;
  }

  get isDirty(): boolean {
    return this.status === 'dirty';
  }

  get isDestroyed(): boolean {
    return this.status === 'destroyed';
  }

  /** Whether the present pass made it. Nothing about it animates until that pass has settled. */
  get isNew(): boolean {
    return this.bornIn === this.env.runtime.motion.passCount;
  }

  /** Whether any pass of the latest commit made it. */
  get isFromLatestCommit(): boolean {
    return this.bornIn >= this.env.runtime.firstPass;
  }

  /** Takes new props, or the same ones after `markDirty`. `previous` is undefined the first time. */
  protected update(_previous: Props | undefined): void {}

  /** Hands the element's content on to the children. */
  protected updateContent(): void {}

  /** Lets go of what the node holds outside the tree. */
  protected release(): void {}

  mount(element: Element<Props>, owner: Node | null, env: Environment): this {
    this.element = element;
    this.owner = owner;
    this.env = env;
    this.bornIn = env.runtime.motion.passCount;
    this.nesting += (owner?.nesting ?? 0) + this.levels;
    this.update(undefined);
    this.updateContent();
    return this;
  }

  /** How much this node counts towards the nesting limit. */
  protected get levels(): number {
    return 1;
  }

  receive(element: Element<Props>): void {
    const previous = this.element;
    if (previous === element && !this.isDirty) return;
    this.element = element;
    if (this.isDirty || !this.sameProps(previous.props, element.props)) this.refresh(previous.props);
    this.updateContent();
  }

  protected refresh(previous: Props): void {
    this.update(previous);
    this.markClean();
  }

  markClean(): void {
    if (this.isDirty) this.status = 'clean';
  }

  protected sameProps(previous: Props, next: Props): boolean {
    return sameValue(previous, next);
  }

  markDirty(): void {
    if (this.status !== 'clean') return;
    this.status = 'dirty';
    this.runtime.schedule(this);
  }

  /** Looks a value up, and updates the node whenever it changes. */
  read<Value>(key: EnvironmentKey<Value>): Value {
    this.keysRead |= key.bit;
    return this.env.get(key);
  }

  environmentChanged(key: EnvironmentKey<unknown>): void {
    this.walk((node) => {
      if (node !== this && node.keysRead & key.bit) node.markDirty();
    });
  }

  /** Brings a node that was frozen back in step with whatever it missed. */
  thaw(): void {
    if (this.isDirty) this.runtime.schedule(this);
    else if (this.keysRead !== 0) this.markDirty();
  }

  /** Visits this node and all that it owns. */
  walk(visit: (node: Node) => void): void {
    visit(this);
    for (const child of this.children) child?.walk(visit);
  }

  /** Appends what this node adds to its container's list of children. */
  collectMembers(members: Node[]): void {
    const { held } = this;
    if (held instanceof Node) held.collectMembers(members);
    else for (let slot = 0; slot < held.length; slot++) held[slot]?.collectMembers(members);
  }

  /** Tells the container above that its list of children may have changed. */
  membersChanged(): void {
    this.owner?.membersChanged();
  }

  /** Tells a node that a box it put round one of its members has died with that member. */
  wrapperDestroyed(): void {}

  /** The lazy container that this node's children dissolve into, if that is what it is. */
  get rowWindow(): RowWindow | undefined {
    return this.owner?.rowWindow;
  }

  /** The transaction under which one of this node's attributes takes a change. */
  updateFor(_attribute: Animated): Update {
    return this.env.scope.resolve();
  }

  /** Called when an attribute's shown value has moved. */
  shownValueChanged(): void {}

  /** Names the view for an error message, if this node knows it. */
  get viewName(): string | undefined {
    return undefined;
  }

  destroy(): void {
    if (this.isDestroyed) return;
    this.status = 'destroyed';
    for (const child of this.children) child?.destroy();
    this.release();
    this.runtime.forget(this);
  }
}
