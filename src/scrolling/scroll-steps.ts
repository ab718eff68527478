import type { Point } from '../geometry/point.js';
import { invert, transformPoint } from '../geometry/transform.js';
import { shownRect } from '../layout/coordinates.js';
import { isRightToLeft } from '../layout/settings.js';
import { Animation } from '../motion/animation.js';
import { type Appointment, cancel } from '../state/timetable.js';
import { ScrollGoal } from './scroll-goal.js';
import { keyDistance } from './scroll-keys.js';
import type { ScrollSnap } from './scroll-snap.js';
import type { Scroller } from './scroller.js';

const KEY_TIME = 0.15;
/** A wheel that has not turned for this long has been let go. */
const WHEEL_REST = 0.15;

/** Moves a scroll view by the wheel and by keys. */
export class ScrollSteps {
  private wheelRest: Appointment | null = null;

  constructor(
    private readonly scroll: Scroller,
    private readonly snap: ScrollSnap,
  ) {}

  /** Takes a distance on the stage through the view's transform, as a drag is, and returns what is left of it. */
  turnWheel(delta: Point): Point {
    const { scroll } = this;
    const toLocal = scroll.fromStage();
    const { x, y } = shownRect(scroll);
    const [origin, right, down] = [
      { x, y },
      { x: x + 1, y },
      { x, y: y + 1 },
    ].map(toLocal);
    // Rounding takes off the noise of a quarter turn, and of subtracting.
    const [a, b, c, d] = [right.x - origin.x, right.y - origin.y, down.x - origin.x, down.y - origin.y].map(
      (factor) => Math.round(factor * 1e9) / 1e9,
    );
    const toAxes = { a, b, c, d, tx: 0, ty: 0 };
    const [wanted, toStage] = [transformPoint(toAxes, delta), invert(toAxes)];
    const isTurning = this.wheelRest !== null;
    const { origin: began } = this.snap;
    const used = toStage && this.move([wanted.x, wanted.y], null);
    if (!used) return delta;
    if (isTurning) this.snap.origin = began;
    if (scroll.options.behavior)
      this.wheelRest = scroll.runtime.at(scroll.runtime.time + WHEEL_REST, () => this.rest());
    const moved = transformPoint(toStage, { x: used[0], y: used[1] });
    const less = (whole: number, part: number): number => (Math.abs(whole - part) < 1e-6 ? 0 : whole - part);
    return { x: less(delta.x, moved.x), y: less(delta.y, moved.y) };
  }

  private rest(): void {
    this.wheelRest = null;
    this.scroll.letGo([0, 0]);
  }

  /** Returns whether it used the key. */
  press(key: string): boolean {
    const { scroll, snap } = this;
    const { axes, props } = scroll;
    const distances = keyDistance(key, props.vertical, axes[Number(props.vertical)].page).map((distance, index) => {
      const { target, limit } = axes[index];
      const directed = key.startsWith('Arrow') && index === 0 && isRightToLeft(scroll) ? -distance : distance;
      const snaps = snap.hasStops && limit > 0 && directed !== 0 && Number.isFinite(directed);
      return snaps ? snap.step(index, target, directed) - target : directed;
    });
    return this.move(distances, Animation.easeOut({ duration: KEY_TIME })) !== undefined;
  }

  /** Returns how far it goes, unless it cannot. Animated steps add up; others start from what is shown. */
  private move(distances: readonly number[], animation: Animation | null): number[] | undefined {
    const { scroll } = this;
    const { axes, runtime } = scroll;
    const from = axes.map((axis) => (animation ? axis.target : axis.within(axis.positionAt(runtime.time))));
    const used = axes.map((axis, index) => axis.within(from[index] + distances[index]) - from[index]);
    if (scroll.options.isDisabled || !used.some(Boolean)) return undefined;
    axes.forEach((axis, index) => {
      if (used[index]) axis.moveTo(from[index] + distances[index], animation, runtime.time);
    });
    scroll.takeOver();
    this.snap.origin = from;
    // The ends of lazy content move as its rows are measured, which may make room for the rest of the distance.
    const goal: ScrollGoal = new ScrollGoal(
      () => used.map((moved, index) => (moved ? from[index] + distances[index] + goal.drift[index] : undefined)),
      'distance',
    );
    goal.setOffIn = runtime.commitCount;
    scroll.goal = goal;
    return used;
  }

  /** Forgets a wheel that has yet to come to rest. */
  interrupt(): void {
    cancel(this.wheelRest);
    this.wheelRest = null;
  }
}
