// Which views an animation moves. A path in the tree finds, in the take on show, a view that the survey saw move later.
import type { Point, Rect } from 'kinetree';
import { Box } from '../../src/layout/box.js';
import type { Node } from '../../src/tree/node.js';
import type { Report } from '../model/protocol.js';
import { labelOf } from './labels.js';
import type { Take } from './take.js';
import { frameOf } from './view-tree.js';

const MOST_OUTLINES = 3000;

/** The paths of the views that each animation moves, by its name. */
export type MovedViews = Map<string, Set<string>>;

function pathsIn(take: Take): Map<Node, string> {
  const paths = new Map<Node, string>();
  const visit = (node: Node, path: string): void => {
    paths.set(node, path);
    for (const [index, child] of node.children.entries()) if (child) visit(child, `${path}/${index}`);
  };
  if (take.engine.root.box) visit(take.engine.root.box, '');
  return paths;
}

/** Adds the views that a take has moved and still has. */
export function noteMoved(take: Take, moved: MovedViews, paths = pathsIn(take)): MovedViews {
  for (const [name, owners] of take.recorder.owners) {
    const found = [...owners].flatMap((owner) => paths.get(owner) ?? []);
    moved.set(name, new Set([...(moved.get(name) ?? []), ...found]));
  }
  return moved;
}

export function outlinesOf(name: string, take: Take, surveyed: MovedViews): Rect[] {
  const paths = pathsIn(take);
  const wanted = noteMoved(take, new Map(surveyed), paths).get(name);
  const nodes = [...paths].filter(([, path]) => wanted?.has(path)).slice(0, MOST_OUTLINES);
  return nodes.flatMap(([node]) => frameOf(node) ?? []);
}

/** The path of the smallest view at a point, and of equal ones the topmost. Between views, it is what holds them. */
export function pathAt(take: Take, { x, y }: Point): string | undefined {
  const hits = [...pathsIn(take)].flatMap(([node, path]) => {
    const frame = node instanceof Box ? frameOf(node) : undefined;
    if (!frame || x < frame.x || y < frame.y || x > frame.x + frame.width || y > frame.y + frame.height) return [];
    return { path, area: frame.width * frame.height, isLeaf: node.children.length === 0 };
  });
  return hits.sort((a, b) => Number(a.isLeaf) - Number(b.isLeaf) || b.area - a.area).at(-1)?.path;
}

/** The view at a path, and the animations of it, of what it holds and of all round it. */
export function describePicked(
  path: string,
  take: Take,
  surveyed: MovedViews,
): { picked: Report['picked']; frame?: Rect } {
  const paths = pathsIn(take);
  const around = [...paths].filter(([, one]) => `${path}/`.startsWith(`${one}/`));
  const moved = [...noteMoved(take, new Map(surveyed), paths)];
  const isKin = (one: string): boolean => `${path}/`.startsWith(`${one}/`) || one.startsWith(`${path}/`);
  const animations = moved.filter(([, views]) => [...views].some(isKin)).map(([name]) => name);
  const label = around.map(([node]) => labelOf(node)).findLast((one) => one && !one.name.startsWith('.'));
  const name = [label?.name ?? 'View', label?.detail && `“${label.detail.slice(0, 24)}”`].filter(Boolean).join(' ');
  const node = around.find(([, one]) => one === path)?.[0];
  return { picked: { name, animations }, frame: node && frameOf(node) };
}
