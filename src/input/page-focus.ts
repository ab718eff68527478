import type { Node } from '../tree/node.js';
import type { SemanticsTree } from './semantics.js';

export const isWithin = (node: Node | null, owner: Node): boolean =>
  node !== null && (node === owner || isWithin(node.owner, owner));

/** A function that puts the focus back where it is now, and returns whether that view could still take it. */
export function rememberFocus(tree: SemanticsTree): () => boolean {
  const { focused, hasRing } = tree;
  return () => {
    const isThere = tree.list().some(({ box, onKey }) => onKey && box === focused);
    if (isThere) tree.focus(focused, hasRing);
    return isThere;
  };
}

/** Gives the focus to the page or the sheet that this node shows. Tab goes on from there. */
export function focusContainer(tree: SemanticsTree, node: Node): void {
  const found = tree.list().find(({ box, role, skipsTab }) => skipsTab && role !== 'button' && isWithin(box, node));
  if (found) tree.focus(found.box, false);
}
