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

/** Modifier chains are built in one go, so their length counts before any of it is built. */
function isTooDeep(owner: Node, element: Element): boolean {
  let depth = owner.nesting + 1;
  for (let link = element; link.kind.role === 'wrapper'; link = link.content as Element) depth++;
  return depth > DEEPEST_NESTING;
}

/**
 * Brings one place in the tree up to date, and returns the node now in it. `slot` names the place within its
 * owner, so that a view put back while it is still leaving goes on with its old node.
 */
export function reconcileSlot(
  owner: Node,
  slot: unknown,
  node: Node | null | undefined,
  element: Element | null,
  env: Environment,
): Node | null {
  if (node && element && sameIdentity(node.element, element)) {
    node.receive(element);
    return node;
  }
  const { runtime } = owner;
  if (!node && !element) return null;
  if (node) runtime.departures.add(node, slot);
  owner.membersChanged();
  if (!element) return null;
  const revived = runtime.departures.revive(owner, slot, element);
  if (revived) return revived;
  if (!isTooDeep(owner, element)) return instantiate(element, owner, env);
  runtime.guard(owner, () =>
    fail('view', `views nest more than ${DEEPEST_NESTING} deep`, 'End the recursion, or list the views in a ForEach'),
  );
  return null;
}

function toElement(child: Children): Element | null {
  if (Array.isArray(child)) return new Element(GroupNode, undefined, child);
  return child instanceof Element ? child : null;
}

/** Matches children to nodes by position. A blank keeps its place, so the views after it keep theirs. */
export function reconcileChildren(owner: Node, content: Children, env: Environment): void {
  const wanted: readonly Children[] = Array.isArray(content) ? content : [content];
  const previous = owner.children;
  const nodes = wanted.map((child, slot) => reconcileSlot(owner, slot, previous[slot], toElement(child), env));
  for (let slot = wanted.length; slot < previous.length; slot++) reconcileSlot(owner, slot, previous[slot], null, env);
  owner.children = nodes;
}
