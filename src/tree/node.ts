import type { Update } from '../state/transaction.js';
import type { Attribute } from './attribute.js';
import type { Element, Role } from './element.js';
import type { Environment, EnvironmentKey } from './environment.js';
import type { Runtime } from './runtime.js';
import { sameValue } from './same-value.js';

export const NO_NODES: readonly never[] = [];

/** The retained counterpart of an element. It lives as long as its view keeps its identity. */
export abstract class Node<Props = unknown> {
  static readonly role: Role = 'list';

  /** The latest description that it was given. */
  element!: Element<Props>;
  /** What it inherits. It keeps the same one for life. */
  env!: Environment;
  /** The node that made it, and that updates and destroys it. Null only for the root. */
  owner: Node | null = null;
  /** How many of the nodes from the root to this one the user wrote, which is what the nesting limit counts. */
  nesting = 0;
  /** A dirty node is in the runtime's queue, unless it is frozen in a departure. A destroyed one never comes back. */
  private status: 'clean' | 'dirty' | 'destroyed' = 'clean';
  /** The number of the pass in which it was mounted. */
  private bornIn = 0;
  /** The `bit` of every environment key that it has ever read. */
  private keysRead = 0;
  /** Its children. Most nodes have one, which then needs no list. */
  private held: Node | readonly (Node | null)[] = NO_NODES;

  get children(): readonly (Node | null)[] {
    return this.held instanceof Node ? [this.held] : this.held;
  }

  set children(nodes: readonly (Node | null)[]) {
    this.held = (nodes.length === 1 && nodes[0]) || nodes;
  }

  get onlyChild(): Node | undefined {
    return Array.isArray(this.held) ? undefined : (this.held as Node);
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
    return this.bornIn >= this.env.runtime.commitStartPass;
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

  /** Takes the next description of the same view. Equal props cause no update, but the content is still handed on. */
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

  /** Queues it to update in the next commit, with the props it has. */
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

  /** Marks the nodes inside it that have read this key. */
  environmentChanged(key: EnvironmentKey<unknown>): void {
    this.walk((node) => {
      if (node !== this && node.keysRead & key.bit) node.markDirty();
    });
  }

  /**
   * Called when a leaving node is put back. While it was leaving, it was passed over by the queue of dirty nodes and by
   * changes of the environment, so it updates now if either may have concerned it.
   */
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

  /** The transaction under which one of this node's attributes takes a change. */
  updateFor(_attribute: Attribute): Update {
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
