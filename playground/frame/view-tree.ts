import type { Rect } from 'kinetree';
import { Box } from '../../src/layout/box.js';
import type { Node } from '../../src/tree/node.js';
import { MOST_ROWS, type Row } from '../model/protocol.js';
import { labelOf } from './labels.js';
import { shownFrame } from './shown-frame.js';

const LONGEST_DETAIL = 80;
const MOST_MODIFIERS = 40;

const childrenOf = (node: Node): Node[] => node.children.filter((child) => child !== null);

const outermostBoxes = (node: Node): Box[] => (node instanceof Box ? [node] : childrenOf(node).flatMap(outermostBoxes));

export function frameOf(node: Node): Rect | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of outermostBoxes(node).flatMap((box) => (box.placed ? shownFrame(box) : []))) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
  }
  const frame = { x: left, y: top, width: right - left, height: bottom - top };
  return Object.values(frame).every((value) => Math.abs(value) < 1e12) ? frame : undefined;
}

/** What the library builds inside its own views has no label, and goes by its class. */
function builtInName(node: Node): string | undefined {
  if (!(node instanceof Box && node.placed) || node.element.kind.role !== 'member') return undefined;
  return node.constructor.name.replace(/Box.*$/, '') || 'View';
}

/** The views under a node, one to a row, each with the chain of modifiers round it. A key is a path in the tree. */
export function viewTree(root: Node): Row[] {
  const rows: Row[] = [];
  const visit = (node: Node, key: string, depth: number, modifiers: string[], outermost: Node): void => {
    const label = labelOf(node);
    const isModifier = label?.name.startsWith('.') ?? false;
    const name = isModifier ? undefined : (label?.name ?? builtInName(node));
    const children = childrenOf(node);
    if (name) {
      const [detail, isOwn] = [label?.detail.slice(0, LONGEST_DETAIL) ?? '', label?.isOwn ?? false];
      const all = [...(label?.restyles ?? []), ...modifiers].slice(0, MOST_MODIFIERS);
      rows.push({ key, depth, name, detail, isOwn, modifiers: all, frame: frameOf(outermost) });
    }
    const chain =
      label && isModifier ? [label.name, ...(label.restyles ?? []), ...modifiers].slice(0, MOST_MODIFIERS) : modifiers;
    children.forEach((child, index) => {
      if (rows.length >= MOST_ROWS) return;
      const path = `${key}/${index}`;
      // A wrapper's further children are what `overlay`, `background` and `mask` add.
      const isInside = name !== undefined || (index > 0 && node instanceof Box);
      if (isInside) visit(child, path, depth + 1, [], child);
      else
        visit(
          child,
          path,
          depth,
          chain,
          chain.length > 0 && (node instanceof Box || children.length === 1) ? outermost : child,
        );
    });
  };
  visit(root, '', 0, [], root);
  // The outermost view is the stack that a stage puts round its content.
  return rows.map((row, index) => (index === 0 ? { ...row, name: 'Scene' } : row));
}
