import { check } from '../errors/check.js';
import { clamp } from '../geometry/point.js';
import { rectRule } from '../geometry/rect.js';
import { unitPoint } from '../geometry/unit-point.js';
import { coastOf } from './scroll-axis.js';
import { type Aim, ScrollGoal, spanOf } from './scroll-goal.js';
import { AXES } from './scroll-options.js';
import type { ScrollTarget } from './scroll-settings.js';
import { nearestStop, stopsNear } from './scroll-targets.js';
import type { Scroller } from './scroller.js';

/** A flick this fast goes on to the next stop, however far off that is. */
const FLICK_SPEED = 300;
/** A container narrower than this is compact. */
const COMPACT_WIDTH = 600;
/** Positions this near count as the same. */
const NEAR = 0.01;

const nearer = ([below, above]: readonly number[], position: number): number =>
  position - below < above - position ? below : above;

/** Brings a scroll view to rest where its `scrollTargetBehavior` says. */
export class ScrollSnap {
  /** Where the user's scroll began. */
  origin: readonly number[] = [0, 0];

  constructor(private readonly scroll: Scroller) {}

  private get isPaging(): boolean {
    return this.scroll.options.behavior === 'paging';
  }

  /** The options of `viewAligned`, if that is the behaviour and there are views to align. */
  private get aligning(): { limitBehavior: string; shares: number[] } | undefined {
    const { options, targetLayouts } = this.scroll;
    const behavior = options.behavior === 'viewAligned' ? { limitBehavior: 'automatic' } : options.behavior;
    if (typeof behavior !== 'object' || !('limitBehavior' in behavior) || targetLayouts.size === 0) return undefined;
    const { x, y } = unitPoint(('anchor' in behavior && behavior.anchor) || 'topLeading');
    return { limitBehavior: behavior.limitBehavior, shares: [x, y] };
  }

  get hasStops(): boolean {
    return this.isPaging || this.aligning !== undefined;
  }

  /** The last stop at or before a position, and the first after it. */
  private around(index: number, position: number): number[] {
    const { scroll } = this;
    const axis = scroll.axes[index];
    const every = (pitch: number, from: number): number[] => {
      const below = from + Math.floor((position - from) / pitch + 1e-9) * pitch;
      return [below, below + pitch].map((stop) => axis.within(stop));
    };
    if (this.isPaging) return every(axis.page || 1, 0);
    const near = stopsNear(scroll, scroll.targetLayouts, index, position, this.aligning?.shares[index] ?? 0);
    const stops = near.map((stop) => stop.position).filter((stop, at, all) => !(stop - all[at - 1] < NEAR));
    const above = stops.findIndex((stop) => stop > position);
    if (above > 0) return [axis.within(stops[above - 1]), axis.within(stops[above])];
    // Past the views that are built, a lazy layout is taken to go on as it began.
    const [last, next] = above === 0 ? stops : stops.toReversed();
    const pitch = Math.abs(last - next);
    const hasMore = [...scroll.targetLayouts].some((layout) => {
      const [start, length] = spanOf(scroll.positionOf(layout), index);
      return above === 0 ? start < last - pitch / 2 : start + length > last + 1.5 * pitch;
    });
    if (hasMore) return every(pitch, last);
    return above === 0 ? [0, axis.within(last)] : [axis.within(last ?? position), axis.limit];
  }

  private nearest(index: number, position: number): number {
    return nearer(this.around(index, position), position);
  }

  /** The stop that a key leads to: the nearest to where it would go, and at least the next. */
  step(index: number, from: number, distance: number): number {
    const stop = this.nearest(index, this.scroll.axes[index].within(from + distance));
    if (Math.abs(stop - from) > NEAR && stop > from === distance > 0) return stop;
    return this.around(index, from + Math.sign(distance) * NEAR)[Number(distance > 0)];
  }

  private stopAfter(index: number, from: number, velocity: number): number {
    const { scroll, aligning } = this;
    const axis = scroll.axes[index];
    const isCompact = index === 0 && axis.page < COMPACT_WIDTH;
    const limit = aligning?.limitBehavior ?? 'alwaysByOne';
    const reach = limit === 'never' || (limit === 'automatic' && !isCompact) ? Infinity : axis.page;
    const start = this.origin[index];
    const coasted = clamp(from + coastOf(velocity), Math.min(from, start - reach), Math.max(from, start + reach));
    const [below, above] = this.around(index, axis.within(from));
    const stop = this.nearest(index, axis.within(coasted));
    const [least, most] = limit === 'alwaysByOne' ? [below, above] : [0, axis.limit];
    const isOnStop = Math.abs(from - below) < NEAR;
    if (isOnStop && limit === 'alwaysByOne' && Math.abs(from - start) > NEAR) return below;
    return clamp(stop, velocity >= FLICK_SPEED ? above : least, velocity <= -FLICK_SPEED ? below : most);
  }

  /** Where a scroll that is let go at this velocity ends, unless it may coast. */
  stopsAfter(velocity: readonly number[]): readonly number[] | undefined {
    const { axes, runtime, options, props, child } = this.scroll;
    const from = axes.map((axis) => axis.positionAt(runtime.time));
    if (this.hasStops)
      return axes.map(({ limit }, index) => limit && this.stopAfter(index, from[index], velocity[index]));
    const { behavior } = options;
    if (typeof behavior !== 'object' || !('updateTarget' in behavior)) return undefined;
    const containerSize = { width: axes[0].page, height: axes[1].page };
    const targetAt = ([x, y]: readonly number[]): ScrollTarget => ({ rect: { x, y, ...containerSize } });
    const coasted = axes.map((axis, index) => axis.within(from[index] + coastOf(velocity[index])));
    const target = targetAt(coasted);
    return runtime.guard(this.scroll, () => {
      behavior.updateTarget(target, {
        originalTarget: targetAt(this.origin),
        velocity: { dx: velocity[0], dy: velocity[1] },
        contentSize: { ...child.size },
        containerSize,
        axes: AXES.filter((axis) => props[axis]),
      });
      const { x, y } = check('updateTarget', "the target's rect", target.rect, rectRule);
      return x === coasted[0] && y === coasted[1] ? undefined : [x, y];
    });
  }

  /** Keeps a motion's end on a stop, as the views there are built and measured. */
  follow(): ScrollGoal | null {
    const aim: Aim = (axes) => axes.map(({ target, limit }, index) => limit && this.nearest(index, target));
    return this.aligning ? new ScrollGoal(aim, 'distance') : null;
  }

  /** Call it before a layout at another size. It aims at the page or the view that is aligned now. */
  realign(): ScrollGoal | null {
    const { scroll, aligning } = this;
    if (!this.hasStops) return null;
    const aims = scroll.axes.map((axis, index): (() => number | undefined) => {
      const { target, limit, page } = axis;
      if (target === 0 || target === limit) return () => target && axis.limit;
      if (!aligning) return () => Math.round(target / page) * axis.page;
      const share = aligning.shares[index];
      const box = nearestStop(stopsNear(scroll, scroll.targetLayouts, index, target, share), target)?.box;
      return () => {
        if (!box || box.isDestroyed) return undefined;
        const [start, length] = spanOf(scroll.positionOf(box), index);
        return start + share * (length - axis.page);
      };
    });
    return new ScrollGoal(() => aims.map((aim) => aim()), 'row');
  }
}
