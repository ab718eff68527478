import { checkOptions } from '../../errors/check.js';
import { oneOf, orNull } from '../../errors/rules.js';
import { type UnitPoint, unitPointRule } from '../../geometry/unit-point.js';
import type { ScrollBehavior, ScrollLimitBehavior } from '../../scrolling/scroll-settings.js';

/** What `scrollTargetBehavior` takes: `'paging'`, `'viewAligned'`, or an object with an `updateTarget` of your own. */
export type ScrollTargetBehavior = ScrollBehavior;

/** The built-in behaviours, for when `viewAligned` needs options. */
export const ScrollTargetBehavior = {
  /** Stops at multiples of the viewport. */
  paging: 'paging' as ScrollBehavior,

  /** Stops where a view's anchor meets the viewport's: by default, at their starts. */
  viewAligned(options: { limitBehavior?: ScrollLimitBehavior; anchor?: UnitPoint | null } = {}): ScrollBehavior {
    const { limitBehavior = 'automatic', anchor } = checkOptions('viewAligned', options, {
      limitBehavior: oneOf('automatic', 'always', 'alwaysByFew', 'alwaysByOne', 'never'),
      anchor: orNull(unitPointRule),
    });
    return { limitBehavior, anchor };
  },
};
