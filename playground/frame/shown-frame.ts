import type { Rect } from 'kinetree';
import type { Box } from '../../src/layout/box.js';
import { layoutRect, rectOutside } from '../../src/layout/coordinates.js';
import { ModifierBox } from '../../src/layout/modifier-box.js';
import { SizingBox } from '../../src/layout/sizing-box.js';
import { ScrollBox } from '../../src/scrolling/scroll-box.js';

/** Whether a box only passes its child's frame on. */
export const isTransparent = (box: Box): box is ModifierBox =>
  box instanceof ModifierBox && !(box instanceof SizingBox || box instanceof ScrollBox);

/** Where a box is on the stage now. Asking for its `frameOwner` could make it track a frame, and looking must change nothing. */
export function shownFrame(box: Box): Rect {
  if (isTransparent(box)) return shownFrame(box.child);
  return rectOutside(box, box.shownFrame ?? layoutRect(box), true);
}
