import type { Rect } from '../geometry/rect.js';
import type { Animation } from '../motion/animation.js';
import type { ScrollAxis } from './scroll-axis.js';

/** Something to scroll to. It is located again after each layout, since lazy rows are first only estimated. */
export class ScrollGoal {
  /** Once it has, later steps only correct the motion's end. */
  hasSetOff = false;

  constructor(
    private readonly locate: () => Rect | undefined,
    /** For each axis: the fraction of the view and of the viewport that meet, or null to scroll as little as possible. */
    private readonly anchor: (number | null)[],
  ) {}

  /** Returns whether an axis had to move. */
  pursue(axes: readonly ScrollAxis[], animation: Animation | null, time: number): boolean {
    const { anchor, hasSetOff } = this;
    const found = this.locate();
    if (!found) return false;
    this.hasSetOff = true;
    let hasMoved = false;
    for (const [index, axis] of axes.entries()) {
      const [start, length] = index === 0 ? [found.x, found.width] : [found.y, found.height];
      const position = axis.positionAt(time);
      if (!hasSetOff)
        anchor[index] ??=
          start < position ? 0 : start + length > position + axis.viewport ? Number(length <= axis.viewport) : null;
      const share = anchor[index];
      const wanted = share === null ? axis.target : axis.within(start + share * (length - axis.viewport));
      // A coast that happens to end at the goal must still give way to it.
      if (Math.abs(wanted - axis.target) < 1e-6 && (hasSetOff || share === null)) continue;
      hasMoved = true;
      if (hasSetOff) axis.shift(wanted - axis.target);
      else axis.moveTo(wanted, animation, time);
    }
    return hasMoved;
  }
}
