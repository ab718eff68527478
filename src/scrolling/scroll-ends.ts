import type { Box } from '../layout/box.js';
import { layoutOrigin } from '../layout/coordinates.js';
import type { Axis } from '../layout/proposal.js';
import { isRightToLeft } from '../layout/settings.js';
import type { Animation } from '../motion/animation.js';
import { type ScrollTransitionStyle, toConfiguration } from './scroll-transition-configuration.js';
import type { Scroller } from './scroller.js';

/** What `.scrollTransition` was given. */
export interface EndStyles {
  /** For the start, and for the end. */
  readonly styles: readonly (ScrollTransitionStyle | undefined)[];
  readonly axis: Axis | null | undefined;
}

/** How a view stands to one end of its scroll view. */
export interface ScrollEnd {
  /** From 0 at identity to 1. */
  readonly distance: number;
  readonly animation: Animation | null;
}

export function measureEnds(scroll: Scroller, box: Box, styles: EndStyles['styles'], isVertical: boolean): ScrollEnd[] {
  const [along, side] = isVertical ? (['y', 'height'] as const) : (['x', 'width'] as const);
  const { innerRect } = scroll;
  const start = layoutOrigin(box, scroll)[along] - innerRect[along];
  const [length, viewport] = [box.size[side], innerRect[side]];
  const reaches = [start + length, viewport - start];
  if (!isVertical && isRightToLeft(scroll)) reaches.reverse();
  return reaches.map((shown, end) => {
    const configuration = toConfiguration(styles[end]);
    return { distance: configuration.distance(shown, length, viewport), animation: configuration.played };
  });
}
