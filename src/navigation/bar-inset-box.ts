import type { Box } from '../layout/box.js';
import type { Sides } from '../layout/edges.js';
import { ModifierBox } from '../layout/modifier-box.js';
import type { SafeAreaOwner } from '../layout/safe-area.js';

/** Goes round the column of a page's bar and content, and makes the bar's room an inset of the safe area. */
export class BarInsetBox extends ModifierBox<null> implements SafeAreaOwner {
  /** The bar has no background, so rows would show through its title. */
  readonly stopsScrolling = true;

  get safeInsets(): Sides {
    return [(this.child.boxes.at(-1) as Box).y - this.y, 0, 0, 0];
  }
}
