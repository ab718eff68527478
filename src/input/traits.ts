import { pointIn } from '../geometry/unit-point.js';
import type { Box } from '../layout/box.js';
import { shownRect } from '../layout/coordinates.js';
import { Router } from './router.js';
import { activatedBy, type Semantics } from './semantics.js';

const ROLES = {
  isStaticText: 'text',
  isImage: 'img',
  isHeader: 'heading',
  isLink: 'link',
  isButton: 'button',
} as const;

export const TRAITS = [
  ...(Object.keys(ROLES) as (keyof typeof ROLES)[]),
  'isSelected',
  'isModal',
  'updatesFrequently',
] as const;

/** What kind of thing a view is to a screen reader, or what state it is in. */
export type AccessibilityTrait = keyof typeof ROLES | 'isSelected' | 'isModal' | 'updatesFrequently';

/** Stands in for a finger, as a screen reader does for a view that has only a gesture. */
function tap(box: Box): void {
  const router = box.pipeline.service(Router);
  const point = pointIn(shownRect(box), 'center');
  router.down({ id: Infinity, start: point, point, isTouch: true, isMirrored: false });
  router.end(Infinity, 'up');
}

/** What adding or removing traits changes. `box` is the modifier's, and so the same for all that is on one modal view. */
export function withTraits(
  one: Semantics,
  traits: readonly AccessibilityTrait[],
  isAdded: boolean,
  box: Box,
): Partial<Semantics> {
  let { role, modal, onKey } = one;
  const states = { ...one.states };
  for (const trait of TRAITS) {
    if (!traits.includes(trait)) continue;
    if (trait === 'isModal') modal = isAdded ? box : undefined;
    else if (trait === 'updatesFrequently') states.live = isAdded ? 'polite' : undefined;
    else if (trait === 'isSelected') states[role === 'button' ? 'pressed' : 'current'] = isAdded || undefined;
    else if (!one.field && (isAdded || role === ROLES[trait])) role = isAdded ? ROLES[trait] : 'text';
  }
  if (role !== one.role && (role === 'button' || role === 'link')) onKey ??= activatedBy(() => tap(one.box));
  return { role, modal, onKey, states };
}
