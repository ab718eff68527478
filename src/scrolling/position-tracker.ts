import { type Rect, translate } from '../geometry/rect.js';
import { unitPoint } from '../geometry/unit-point.js';
import { EDGES } from '../layout/edges.js';
import { requestCommit } from '../state/scheduler.js';
import { type Reader, type Source, track, unsubscribe } from '../state/state.js';
import { type Appointment, cancel } from '../state/timetable.js';
import { findView, identify, type Whereabouts } from './find-view.js';
import { aimAt, ScrollGoal, sharesOf, spanOf } from './scroll-goal.js';
import type { Place } from './scroll-settings.js';
import { contentLayout, nearestStop, stopsNear } from './scroll-targets.js';
import type { Scroller } from './scroller.js';

/** A glide is looked at this often rather than on each frame, so that the state changes at the same time at any step size. */
const SAMPLE_TIME = 1 / 30;

/** Keeps a scroll view and the state of its `scrollPosition` in step. */
export class PositionTracker implements Reader {
  sources: Source[] | null = null;
  /** Whether the user moved the scroll view last, so that the state follows it. */
  followsUser = false;
  /** The state's value, as it was last read or written. */
  private place: Place = { id: null };
  private view: Whereabouts | undefined;
  /** Where that view was after the last commit, if it was in sight. */
  private seen: Rect | undefined;
  private nextSample: Appointment | null = null;

  constructor(private readonly scroll: Scroller) {}

  markDirty(): void {
    requestCommit(this.scroll.runtime);
  }

  /** A bare id is the same place for as long as it is the same id. A `ScrollPosition` makes a new one for each request. */
  private read(): Place {
    const { id: state, whole } = this.scroll.options.position ?? {};
    if (whole) return whole.value.place.value;
    const id = state?.value ?? null;
    return Object.is(id, this.place.id) ? this.place : { id };
  }

  /** Sets off for a place that the program has written. Otherwise it holds the view still, if a change has moved it. */
  observe(): void {
    const { scroll, seen } = this;
    const place = track(this, this.read);
    if (place !== this.place) {
      this.place = place;
      this.seen = this.view = undefined;
      const goal = this.goalFor(place);
      if (goal) scroll.seek(goal);
    } else if (seen) {
      const now = this.view?.locate(scroll);
      if (now) for (const index of [0, 1]) this.hold(index, spanOf(now, index)[0] - spanOf(seen, index)[0]);
    }
  }

  /** The content's edge that it has been sent to, as a share of each axis. It stays there as sizes change. */
  get edgeShares(): (number | undefined)[] | undefined {
    const side = this.followsUser || !this.place.edge ? -1 : EDGES.indexOf(this.place.edge);
    if (side < 0) return undefined;
    return side % 2 ? [Number(side > 1), undefined] : [undefined, Number(side > 1)];
  }

  private goalFor({ id = null, anchor, edge, x, y }: Place): ScrollGoal | undefined {
    const { scroll } = this;
    if (edge)
      return new ScrollGoal((axes) => this.edgeShares?.map((share, at) => share && axes[at].limit) ?? [], 'view');
    if (id === null) return (x ?? y) === undefined ? undefined : new ScrollGoal(() => [x, y], 'view');
    // A lazy container knows its rows only after its first layout, so the view is looked for until it is found.
    const locate = (): Rect | undefined => {
      this.view ??= findView(scroll, id);
      return this.view?.locate(scroll);
    };
    return new ScrollGoal(aimAt(locate, sharesOf(anchor ?? scroll.options.position?.anchor)), 'row');
  }

  private hold(index: number, distance: number): void {
    const axis = this.scroll.axes[index];
    const possible = axis.within(axis.target + distance) - axis.within(axis.target);
    if (Math.abs(distance) > 1e-6 && possible) this.scroll.correct(index, possible);
    this.corrected(index, distance - possible);
  }

  /** Notes that the position has moved along with the content. */
  corrected(index: number, distance: number): void {
    if (this.seen) this.seen = translate(this.seen, index ? 0 : distance, index ? distance : 0);
  }

  /** Call it when a commit has ended. */
  report(): void {
    const { scroll } = this;
    const { axes, runtime, options, props } = scroll;
    if (!options.position) return;
    const index = Number(props.vertical);
    const position = axes[index].positionAt(runtime.time);
    const isGliding = this.followsUser && axes.some((axis) => axis.isMovingAt(runtime.time));
    if (this.followsUser && !(isGliding && this.nextSample)) this.followUser(index, position);
    if (isGliding) this.nextSample ??= runtime.at(runtime.time + SAMPLE_TIME, () => this.sample());
    const now = this.view?.locate(scroll);
    const [start, length] = now ? spanOf(now, index) : [Infinity, 0];
    this.seen = start < position + axes[index].page && start + length > position ? now : undefined;
  }

  private sample(): void {
    this.nextSample = null;
    this.markDirty();
  }

  private followUser(index: number, position: number): void {
    const { scroll, place } = this;
    const { anchor, whole } = scroll.options.position ?? {};
    const layouts = scroll.targetLayouts.size > 0 ? scroll.targetLayouts : [contentLayout(scroll)];
    const share = unitPoint(anchor ?? 'topLeading')[index ? 'y' : 'x'];
    const named = stopsNear(scroll, layouts, index, position, share).flatMap((stop) => {
      const found = identify(stop.box, place.id);
      return found ? [{ ...stop, found }] : [];
    });
    const [id = place.id, view = this.view] = nearestStop(named, position)?.found ?? [];
    this.view = view;
    if (Object.is(id, place.id) && (!whole || place.isByUser)) return;
    scroll.runtime.defer(scroll, 'scrollPosition', () => this.write(id));
  }

  private write(id: unknown): void {
    const { id: state, whole } = this.scroll.options.position ?? {};
    if (!this.followsUser) return;
    if (whole) whole.value.place.value = { id, isByUser: true };
    else if (state) state.value = id;
    // A binding may store something else, or nothing, which is no request to scroll.
    this.place = this.read();
  }

  release(): void {
    unsubscribe(this);
    cancel(this.nextSample);
  }
}
