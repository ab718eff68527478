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
  children: readonly (Node | null)[] = NO_NODES;
  /** How many nodes are above it, which orders updates. */
  depth = 0;
  /** How many of those the user wrote, which is what the nesting limit counts. */
  nesting = 0;
  /** The commit that made it. */
  bornIn = 0;
  /** False while its first children are being built, of which its container has already heard. */
  isMounted = false;
  isDirty = false;
  isDestroyed = false;
  private keysRead = 0;

  get props(): Props {
    return this.element.props;
  }

  get runtime(): Runtime {
    return this.env.runtime;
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
    this.bornIn = env.runtime.commitCount;
    this.depth = (owner?.depth ?? 0) + 1;
    this.nesting += (owner?.nesting ?? 0) + this.levels;
    this.update(undefined);
    this.updateContent();
    this.isMounted = true;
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
    if (this.isDirty || !this.sameProps(previous.props, element.props)) {
      this.update(previous.props);
      this.isDirty = false;
    }
    this.updateContent();
  }

  protected sameProps(previous: Props, next: Props): boolean {
    return sameValue(previous, next);
  }

  markDirty(): void {
    if (this.isDirty || this.isDestroyed) return;
    this.isDirty = true;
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
    for (const child of this.children) child?.collectMembers(members);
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
    this.isDestroyed = true;
    for (const child of this.children) child?.destroy();
    this.release();
    this.runtime.forget(this);
  }
}
