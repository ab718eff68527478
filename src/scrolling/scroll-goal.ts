import type { Rect } from '../geometry/rect.js';
import { type UnitPoint, unitPoint } from '../geometry/unit-point.js';
import type { Animation } from '../motion/animation.js';
import type { ScrollAxis } from './scroll-axis.js';

/** The position wanted on each axis, if any is. */
export type Aim = (axes: readonly ScrollAxis[], time: number) => readonly (number | undefined)[];

/** A rectangle's start and length along one of a scroll view's axes. */
export const spanOf = (area: Rect, index: number): [number, number] =>
  index === 0 ? [area.x, area.width] : [area.y, area.height];

export const sharesOf = (anchor: UnitPoint | null | undefined): (number | null)[] =>
  anchor ? [unitPoint(anchor).x, unitPoint(anchor).y] : [null, null];

/**
 * Aims at a view. For each axis, `anchor` is the fraction of the view and of the viewport that meet, or null to scroll
 * as little as possible.
 */
export function aimAt(locate: () => Rect | undefined, anchor: readonly (number | null)[]): Aim {
  const shares = [...anchor];
  return (axes, time) => {
    const found = locate();
    if (!found) return [];
    return axes.map((axis, index) => {
      const [start, length] = spanOf(found, index);
      const position = axis.positionAt(time);
      shares[index] ??=
        start < position ? 0 : start + length > position + axis.page ? Number(length <= axis.page) : null;
      const share = shares[index];
      return share === null ? undefined : start + share * (length - axis.page);
    });
  };
}

/** Somewhere to scroll to. It is aimed at again after each layout, since lazy rows are first only estimated. */
export class ScrollGoal {
  /** The commit in which the motion began. After that, only its end is corrected. */
  setOffIn: number | undefined;
  /** How far the position has been corrected on each axis since the goal was made. */
  readonly drift = [0, 0];

  constructor(
    private readonly aim: Aim,
    /** A `row` is followed wherever it goes. Any other `view`, and a `distance`, is given up when the end recedes. */
    readonly kind: 'row' | 'view' | 'distance',
  ) {}

  /** Returns whether an axis had to move. */
  pursue(axes: readonly ScrollAxis[], animation: Animation | null, time: number, commit: number): boolean {
    const hasSetOff = this.setOffIn !== undefined;
    let hasMoved = false;
    this.aim(axes, time).forEach((position, index) => {
      if (position === undefined) return;
      this.setOffIn ??= commit;
      const axis = axes[index];
      const wanted = axis.within(position);
      // A coast that happens to end at the goal must still give way to it.
      if (hasSetOff && Math.abs(wanted - axis.target) < 1e-6) return;
      hasMoved = true;
      if (hasSetOff && axis.isMovingAt(time)) axis.redirect(wanted, time);
      else axis.moveTo(wanted, this.setOffIn === commit ? animation : null, time);
    });
    return hasMoved;
  }
}

/** Keeps each axis at a share of its range through a change of size, if it is there now. */
export function stayAt(shares: readonly (number | undefined)[], axes: readonly ScrollAxis[]): ScrollGoal {
  const kept = axes.map(({ target, limit, isHeld }, index) => {
    const share = shares[index];
    return share !== undefined && !isHeld && Math.abs(target - share * limit) < 1 ? share : undefined;
  });
  return new ScrollGoal(() => kept.map((share, index) => share && share * axes[index].limit), 'view');
}
