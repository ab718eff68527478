import { describe, fail } from '../errors/fail.js';
import type { Rect } from '../geometry/rect.js';
import type { UnitPoint } from '../geometry/unit-point.js';
import type { Node } from '../tree/node.js';
import { findBuilt, findView, type Whereabouts } from './find-view.js';
import { aimAt, ScrollGoal, sharesOf } from './scroll-goal.js';
import { isScroller, type Scroller, scrollerOver } from './scroller.js';

/** Looks in the scroll views inside a reader, and then in the one that it is in. What is built comes first. */
export function findInScrollViews(reader: Node, id: unknown): Whereabouts {
  const outer = scrollerOver(reader);
  const roots: Node[] = [];
  reader.walk((node) => {
    if (isScroller(node) && scrollerOver(node) === outer) roots.push(node);
  });
  if (outer) roots.push(reader);
  for (const search of [findBuilt, findView]) {
    for (const root of roots) {
      const found = search(root, id);
      if (found) return found;
    }
  }
  const remedy = 'Pass a ForEach id, or give the view an .id()';
  return fail('scrollTo', `no view in a ScrollView has the id ${describe(id)}`, remedy);
}

/** Sends the nearest scroll view to a view. If the row that holds it turns out to scroll too, that follows. */
export function scrollTo(found: Whereabouts, anchor: UnitPoint | null | undefined): void {
  const scroll = scrollerOver(found.node) as Scroller;
  let followed: Whereabouts | undefined;
  const locate = (): Rect | undefined => {
    const region = found.locate(scroll);
    const inner = found.beyond(scroll);
    if (inner && inner !== followed) scrollTo(inner, anchor);
    followed = inner;
    return region;
  };
  scroll.seek(new ScrollGoal(aimAt(locate, sharesOf(anchor)), found.isInRow ? 'row' : 'view'));
}
