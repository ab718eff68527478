import type { Box } from '../layout/box.js';
import { type Axis, oriented } from '../layout/proposal.js';
import { isRightToLeft } from '../layout/settings.js';
import { Animator } from '../motion/animator.js';
import { requestCommit } from '../state/scheduler.js';
import { roundTime } from '../state/timetable.js';
import type { LazyRow } from './lazy-row.js';
import { type Cell, type Mark, NEAR, type Plan } from './plan.js';
import type { RowList } from './row-list.js';

/** A plan, and where along its axis the container began. */
interface Layout {
  readonly plan: Plan;
  readonly origin: number;
}

/** Lets rows glide into and out of the window under an animation, as they would if they were all built. */
export class RowMotion {
  /** Rows that are kept while they glide, with the time at which they arrive. */
  private readonly gliding = new Map<LazyRow, number>();
  private now: Layout | undefined;
  /** The layout before the latest commit that laid it out, unless that commit only moved the window. */
  private before: Layout | undefined;
  private placedIn = -1;
  private heldFor: Plan | undefined;
  private enteredIn = -1;

  constructor(private readonly container: Box<{ readonly axis: Axis }>) {}

  placed(plan: Plan, isCorrecting: boolean): void {
    const { container } = this;
    const { x, y, size, runtime, env, traits, props } = container;
    const mayAnimate = !isCorrecting && (traits.isScoped || env.scope.resolve().animation !== null);
    if (this.placedIn !== runtime.commitCount) this.before = mayAnimate ? this.now : undefined;
    this.placedIn = runtime.commitCount;
    this.now = { plan, origin: props.axis === 'vertical' ? y : isRightToLeft(container) ? -x - size.width : x };
  }

  /** The rows that are still on their way. */
  get rows(): LazyRow[] {
    const { time } = this.container.runtime;
    for (const [row, until] of this.gliding) if (row.isDestroyed || until <= time) this.gliding.delete(row);
    return [...this.gliding.keys()];
  }

  /** Call it after each layout, before any row is dropped. */
  observe(): void {
    const { before, now, container } = this;
    const { commitCount } = container.runtime;
    if (!before || !now || this.placedIn !== commitCount) return;
    if (this.heldFor !== before.plan) this.holdMoved(before, now);
    this.heldFor = before.plan;
    if (this.enteredIn === commitCount || !now.plan.cells.some(({ row }) => row.cameIntoView)) return;
    this.enteredIn = commitCount;
    // A new box has no frame to animate from until its pass has settled.
    container.pipeline.afterSettle.push(() => this.glideIn(before, this.now as Layout));
  }

  private holdMoved(before: Layout, now: Layout): void {
    const { runtime } = this.container;
    const starts = new Map(before.plan.cells.map(({ row, line }) => [row, before.origin + line.start]));
    const ends = new Set<number>();
    for (const { box, row, line } of now.plan.cells) {
      const distance = now.origin + line.start - (starts.get(row) ?? Number.NaN);
      const animation = Math.abs(distance) > NEAR && box.unmodified.env.scope.resolve().animation;
      if (!animation) continue;
      const animator = new Animator();
      runtime.guard(box, () => animator.retarget([distance], animation, runtime.time));
      const until = roundTime(animator.endTime);
      if (until === Infinity) continue;
      this.gliding.set(row, until);
      ends.add(until);
    }
    if (ends.size > 0) runtime.at(Math.max(...ends), () => requestCommit(runtime));
  }

  private glideIn(before: Layout, now: Layout): void {
    const { axis } = this.container.props;
    const { tracks } = now.plan;
    for (const cell of now.plan.cells) {
      const moved = cell.row.cameIntoView && !cell.box.isDestroyed && moveOf(cell, before.plan, now.plan);
      if (!moved) continue;
      const { box, line, track } = cell;
      const was =
        track === null ? null : (((track - Math.round(moved.cell)) % tracks.count) + tracks.count) % tracks.count;
      const share = (line.length + line.gap) / tracks.count;
      const distance = now.origin - before.origin + moved.position + ((was ?? 0) - (track ?? 0)) * share;
      const across = tracks.position(box, track, line.length)[0] - tracks.position(box, was, line.length)[0];
      const { width: x, height: y } = oriented(axis, distance, across);
      if (Math.abs(x) + Math.abs(y) > NEAR) box.glide(isRightToLeft(this.container) ? -x : x, y);
    }
  }
}

/** How far a cell that has just been built has moved: as far as the nearest row that stayed, and by the rows between. */
function moveOf({ row }: Cell, before: Plan, now: Plan): Mark | undefined {
  const { index, formerIndex, owner } = row.entered as LazyRow;
  const [old, present] = [before, now].map(({ lists }) => lists.get(owner as RowList));
  if (!old || !present) return undefined;
  let [from, to, added, nearest] = [old.start, present.start, index - formerIndex, Infinity];
  for (const was of old.rows) {
    const is = present.rows.find((planned) => planned.row === was.row);
    if (!is || Math.abs(was.index - formerIndex) >= nearest) continue;
    nearest = Math.abs(was.index - formerIndex);
    [from, to] = was.index < formerIndex ? [was.end, is.end] : [was.start, is.start];
    added = index - is.index - (formerIndex - was.index);
  }
  const { guess } = present.list.extents;
  return {
    cell: to.cell - from.cell + added * guess.cells,
    position: to.position - from.position + added * guess.length,
  };
}
