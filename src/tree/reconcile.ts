import { fail } from '../errors/fail.js';
import { type Children, Element, sameIdentity } from './element.js';
import type { Environment } from './environment.js';
import { Node } from './node.js';

const DEEPEST_NESTING = 1000;

/** A node that only holds children, and dissolves into its container. */
export class GroupNode<Props = unknown> extends Node<Props> {
  protected override updateContent(): void {
    reconcileChildren(this, this.element.content, this.env);
  }
}

/** Makes the node for an element. */
export const instantiate = (element: Element, owner: Node | null, env: Environment): Node =>
  new element.kind().mount(element, owner, env);

/** A node to mount, unless it would nest too deep. A chain of modifiers is built in one go, so it counts up front. */
function blankNode(owner: Node, element: Element): Node | undefined {
  const { runtime } = owner;
  let depth = owner.nesting + 1;
  for (let link = element; link.kind.role === 'wrapper'; link = link.content as Element) depth++;
  // Once one branch is too deep, building stops: a view that holds itself twice would otherwise never end.
  if (runtime.unfinished.size === 0) {
    if (depth <= DEEPEST_NESTING) return new element.kind();
    const remedy = 'End the recursion, or list the views in a ForEach';
    runtime.guard(owner, () => fail('view', `views nest more than ${DEEPEST_NESTING} deep`, remedy));
  }
  runtime.unfinished.add(owner);
  return undefined;
}

/**
 * Brings one place in the tree up to date, and returns the node now in it. `slot` names the place within its
 * owner, so that a view put back while it is still leaving goes on with its old node.
 */
function reconcileSlot(
  owner: Node,
  slot: number,
  node: Node | null | undefined,
  element: Element | null,
  env: Environment,
): Node | null {
  if (node && element && sameIdentity(node.element, element)) {
    node.receive(element);
    return node;
  }
  if (node) owner.runtime.departures.add(node, slot);
  if (node || element) owner.membersChanged();
  if (!element) return null;
  const revived = owner.runtime.departures.revive(owner, slot, element);
  revived?.receive(element);
  return revived ?? blankNode(owner, element)?.mount(element, owner, env) ?? null;
}

function toElement(child: Children): Element | null {
  if (Array.isArray(child)) return new Element(GroupNode, undefined, child);
  return child instanceof Element ? child : null;
}

/** A container that builds only some of the children that dissolve into it. */
export interface LazyContainer {
  /** What to build in place of `content`. */
  lazily(content: Children): Children;
}

/** The container that a node's children dissolve into. */
export function containerFor(owner: Node): Node & Partial<LazyContainer> {
  let container = owner;
  while (container.element.kind.role === 'list' && container.owner) container = container.owner;
  return container;
}

/** Matches children to nodes by position. A blank keeps its place, so the views after it keep theirs. */
export function reconcileChildren(owner: Node, given: Children, env: Environment): void {
  const content = (env.runtime.hasLazyContainers && containerFor(owner).lazily?.(given)) || given;
  const only = owner.onlyChild;
  if (only && content instanceof Element && sameIdentity(only.element, content)) {
    only.receive(content);
    return;
  }
  const wanted: readonly Children[] = Array.isArray(content) ? content : [content];
  const previous = owner.children;
  const nodes: (Node | null)[] = Array(wanted.length);
  // A plain loop keeps the deepest tree that is allowed within the call stack.
  for (let slot = 0; slot < wanted.length; slot++) {
    nodes[slot] = reconcileSlot(owner, slot, previous[slot], toElement(wanted[slot]), env);
  }
  for (let slot = wanted.length; slot < previous.length; slot++) reconcileSlot(owner, slot, previous[slot], null, env);
  owner.children = nodes;
}
