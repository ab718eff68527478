import type { Size } from '../geometry/point.js';
import { type Rect, rect } from '../geometry/rect.js';
import type { Box } from '../layout/box.js';
import { ContainerBox } from '../layout/container-box.js';
import type { Placement } from '../layout/layout-node.js';
import type { Measurement } from '../layout/measurements.js';
import type { Observer } from '../layout/pipeline.js';
import { type Axis, along, crossOf, oriented, type Proposal } from '../layout/proposal.js';
import { isRightToLeft } from '../layout/settings.js';
import type { ScrollBox } from '../scrolling/scroll-box.js';
import { spanOf } from '../scrolling/scroll-goal.js';
import type { Estimating, Landmark } from '../scrolling/scroll-landmarks.js';
import { scrollerOver } from '../scrolling/scroller.js';
import { requestCommit } from '../state/scheduler.js';
import type { Children } from '../tree/element.js';
import type { RowsNode } from '../tree/for-each-node.js';
import { isCoveredKey } from '../tree/lifecycle-nodes.js';
import type { Node } from '../tree/node.js';
import type { LazyContainer } from '../tree/reconcile.js';
import type { Ticker } from '../tree/runtime.js';
import { CellWrappers } from './cell-wrappers.js';
import { cellsInUse } from './cells-in-use.js';
import { rowOver } from './lazy-row.js';
import { learnFrom } from './learning.js';
import type { Pinned } from './pin-box.js';
import { Pinning } from './pinning.js';
import { type Cell, NEAR, Plan, type Tracks } from './plan.js';
import { type ListContainer, RowList, toRowList } from './row-list.js';
import { RowMotion } from './row-motion.js';
import { RowWindow } from './row-window.js';
import type { CellStyle } from './section-node.js';
import { spanWithin } from './visible-span.js';

export interface LazyProps {
  readonly axis: Axis;
  readonly pinned: Pinned;
  readonly style?: CellStyle;
}

/** Rows are built this share of the viewport ahead of it, on each side. */
const MARGIN = 1 / 4;
/** A jump of up to this many viewports over uneven rows measures those on the way, and so is exact. */
const LONGEST_WALK = 10;

/** Lays cells out in lines, and inside a scroll view builds only the rows near the viewport. The rest are estimated. */
export abstract class LazyBox<Props extends LazyProps = LazyProps>
  extends ContainerBox<Props>
  implements Estimating, LazyContainer, ListContainer, Observer, Ticker
{
  trackCount = 1;
  private scroll: ScrollBox | undefined;
  private members: readonly Node[] = [];
  private readonly wrappers: CellWrappers = new CellWrappers(this);
  /** The plan that it was last placed by, and the last that was made. */
  private plan: Plan | undefined;
  private draft: { readonly cross: number | null; readonly plan: Plan } | undefined;
  private learntFrom: Plan | undefined;
  /** A cell that the next plan must leave where it is, and what the plans are moved by for that. */
  private fixed: Cell | undefined;
  private slack = 0;
  private readonly pinning: Pinning = new Pinning(this);
  private readonly window = new RowWindow();
  private readonly motion: RowMotion = new RowMotion(this);
  /** The plan and the window for which the right rows are built. While they last, scrolling has nothing to do here. */
  private settled: { readonly plan: Plan; readonly top: number; readonly bottom: number } | undefined;
  private walkedIn = -1;
  /** Whether the viewport lay past its end before the present commit, and whether it does now. */
  private passed = { commit: -1, before: false, now: false };

  protected abstract tracks(cross: number | null): Tracks;
  protected abstract gap(above: Box, below: Box): number;

  get isWindowed(): boolean {
    return this.scroll !== undefined;
  }

  get isAcrossRow(): boolean {
    let outer = this.owner;
    while (outer && !(outer instanceof LazyBox)) outer = outer.owner;
    return outer !== null && outer.props.axis !== this.props.axis;
  }

  private get axisIndex(): number {
    return Number(this.props.axis === 'vertical');
  }

  lazily(content: Children): Children {
    return toRowList(content);
  }

  cameIntoView(member: Box): boolean {
    return rowOver(member.declared)?.cameIntoView ?? false;
  }

  wasEdited(): void {
    this.scroll?.landmarks.suspend();
  }

  protected override update(previous: Props | undefined): void {
    super.update(previous);
    this.runtime.hasLazyContainers = true;
    this.draft = undefined;
    if (previous) this.membersChanged();
    this.followScroller();
  }

  /** A scroll view may change its axes, so which one it is in is checked whenever it is laid out. */
  private followScroller(): void {
    const scroll = scrollerOver(this, this.props.axis) as ScrollBox | undefined;
    if (scroll === this.scroll) return;
    this.scroll?.landmarks.containers.delete(this);
    this.scroll = scroll;
    scroll?.landmarks.containers.add(this);
    this.pipeline.observers[scroll ? 'add' : 'delete'](this);
    for (const member of this.members) if (member instanceof RowList) member.markDirty();
  }

  protected override selectBoxes(members: Node[]): Box[] {
    this.members = members;
    this.draft = undefined;
    return this.wrappers.wrap(members);
  }

  override walk(visit: (node: Node) => void): void {
    super.walk(visit);
    this.wrappers.walk(visit);
  }

  override remeasure(): boolean {
    this.draft = undefined;
    return super.remeasure();
  }

  private planFor(proposal: Proposal): Plan {
    const { axis } = this.props;
    const cross = along(crossOf(axis), proposal);
    if (this.draft?.cross === cross) return this.draft.plan;
    const gap = (above: Box, below: Box): number => this.gap(above, below);
    const plan = new Plan(this.members, this.boxes, this.tracks(cross), axis, gap, this.plan?.lastGap ?? 0);
    const { fixed } = this;
    const moved = fixed && plan.cells.find(({ box }) => box === fixed.box);
    plan.moveBy(moved ? fixed.line.start - moved.line.start : this.slack);
    this.draft = { cross, plan };
    return plan;
  }

  protected sizeThatFits(proposal: Proposal): Size {
    const { length, tracks } = this.planFor(proposal);
    return oriented(this.props.axis, length, tracks.extent);
  }

  protected override arrange(proposal: Proposal): readonly Placement[] {
    const { cells, tracks } = this.planFor(proposal);
    return cells.map(({ box, line, track }) => {
      const [across, within] = tracks.position(box, track, line.length);
      const { width: x, height: y } = oriented(this.props.axis, line.start + within, across);
      return { box, x, y, proposal: tracks.proposal(track) };
    });
  }

  override placeContent(): void {
    super.placeContent();
    this.followScroller();
    this.plan = this.planFor((this.placed as Measurement).proposal);
    this.slack = this.plan.slack;
    this.fixed = undefined;
    this.motion.placed(this.plan, this.scroll?.landmarks.isCorrecting ?? false);
  }

  observe(): void {
    const { plan, scroll, passed, runtime } = this;
    if (!plan || !scroll || scroll.isWaiting || runtime.departures.around(this)) return;
    const [start, end] = spanWithin(this, scroll, scroll.visibleRect, this.props.axis, true);
    if (passed.commit !== runtime.commitCount)
      Object.assign(passed, { commit: runtime.commitCount, before: passed.now });
    passed.now = start >= plan.length;
    if (this.wrappers.pins.length > 0) this.pinning.move(this.wrappers.pins, plan, scroll);
    this.motion.observe();
    if (plan !== this.learntFrom && this.learn(plan, scroll, start)) return;
    const margin = MARGIN * (end - start);
    const [top, bottom] = [plan.edgeOfLine(start - margin, false), plan.edgeOfLine(end + margin, true)];
    const { settled } = this;
    if (settled?.plan === plan && settled.top === top && settled.bottom === bottom) return;
    this.moveWindow(plan, scroll, start, top, bottom);
  }

  /** Returns whether the estimates have changed, so that it must be laid out again before the window can move. */
  private learn(plan: Plan, scroll: ScrollBox, start: number): boolean {
    const isRegridded = plan.tracks.count !== this.trackCount;
    this.trackCount = plan.tracks.count;
    this.learntFrom = plan;
    const lessons = [...plan.lists.values()].map((planned) => {
      if (isRegridded) planned.list.forgetExtents();
      return isRegridded ? 'resized' : learnFrom(planned);
    });
    if (!lessons.some(Boolean)) return false;
    if (lessons.includes('resized')) {
      scroll.landmarks.suspend();
      this.slack = 0;
    }
    this.holdStill(plan, scroll, start);
    this.markNeedsLayout();
    return true;
  }

  private moveWindow(plan: Plan, scroll: ScrollBox, start: number, top: number, bottom: number): void {
    const { runtime, window } = this;
    const { touched, active } = cellsInUse(this, plan);
    const isOutside = ({ line }: Cell): boolean => line.start < top || line.start >= bottom;
    const held = [...[...touched, ...active].map(({ row }) => row), ...this.motion.rows];
    // A gesture may end without changing anything, and its row must go then all the same.
    runtime.tickers[touched.some(isOutside) ? 'add' : 'delete'](this);
    const [from, to] = this.walkOver(plan, scroll, start, top, bottom) ?? [top, bottom];
    const hasMoved = window.move(plan, from, to, held, this.props.pinned, runtime.commitCount);
    // Slack is given up while there is still room before the window to hide that in.
    const isTooSlack = this.slack !== 0 && Math.abs(this.slack) > (from - this.slack) / 2;
    if (hasMoved || isTooSlack) this.holdStill(plan, scroll, start);
    if (isTooSlack) {
      this.slack = 0;
      this.fixed = undefined;
      this.markNeedsLayout();
    }
    const isHolding = plan.cells.some((cell) => held.includes(cell.row) && isOutside(cell));
    this.settled = hasMoved || isHolding ? undefined : { plan, top, bottom };
  }

  /** The window, stretched back to where it was, while there are rows to measure on the way. */
  private walkOver(plan: Plan, scroll: ScrollBox, start: number, top: number, bottom: number): number[] | undefined {
    const { commitCount } = this.runtime;
    const isByDistance = (scroll.goal?.kind ?? 'distance') === 'distance' && !scroll.landmarks.isSuspended;
    const line = this.walkedIn !== commitCount && isByDistance && isUneven(plan) && this.oldCell(plan, start)?.line;
    if (!line || (line.start >= top && line.start < bottom)) return undefined;
    const [from, to] = [Math.min(top, line.start), Math.max(bottom, line.start + line.length)];
    if (to - from < LONGEST_WALK * (bottom - top) && !this.window.covers(plan, from, to)) return [from, to];
    this.walkedIn = commitCount;
    return undefined;
  }

  /** The first cell from before this commit that reaches into the viewport or past it, or else the last before it. */
  private oldCell({ cells }: Plan, start: number): Cell | undefined {
    const old = cells.filter(({ row }) => !row.entered && !(row.part && this.props.pinned[row.part]));
    return old.find(({ line }) => line.start + line.length > start) ?? old.at(-1);
  }

  /**
   * Keeps what is on screen still through the next layout. Among uneven rows, the room before the window takes up the
   * error, so that nothing moves. The scroll position makes up for the rest.
   */
  private holdStill(plan: Plan, scroll: ScrollBox, start: number): void {
    scroll.landmarks.watch();
    if (!scroll.landmarks.isSuspended && isUneven(plan)) this.fixed = this.oldCell(plan, start);
  }

  landmarks(): Landmark[] {
    const { plan, scroll, axisIndex: index, passed } = this;
    if (!plan || !scroll || this.env.get(isCoveredKey)) return [];
    const span = (box: Box): number[] => spanOf(scroll.positionOf(box), index);
    const box = this.oldCell(plan, spanWithin(this, scroll, scroll.visibleRect, this.props.axis, false)[0])?.box;
    const position = (): number | undefined =>
      box && !this.isDestroyed && this.boxes.includes(box) ? span(box)[0] - this.placeInLine(box) : undefined;
    const end = (): number | undefined => (this.isDestroyed ? undefined : span(this)[0] + span(this)[1]);
    const wasPassed = passed.commit === this.runtime.commitCount ? passed.before : passed.now;
    // Cells come first, the most deeply nested before the rest. Then comes the last end that has been scrolled past.
    const cell = { index, rank: this.nesting, position };
    return wasPassed ? [cell, { index, rank: -1 / (1 + Math.max(0, end() ?? 0)), position: end }] : [cell];
  }

  /** A grid's cell moves within its line as its neighbours are built. It is the line that must hold still. */
  private placeInLine(box: Box): number {
    const { cells, tracks } = this.plan as Plan;
    const cell = cells.find((one) => one.box === box);
    return cell ? tracks.position(box, cell.track, cell.line.length)[1] : 0;
  }

  regionOf(list: RowsNode, from: number, to: number): Rect | undefined {
    const { plan, x, y, size } = this;
    const planned = plan?.lists.get(list);
    if (!plan || !planned) return undefined;
    const start = plan.edgeOfLine(plan.startOf(planned, from) + NEAR, false);
    const end = plan.edgeOfLine(plan.startOf(planned, to) - NEAR, true);
    const length = Math.max(0, end - start - plan.lastGap);
    if (this.props.axis === 'vertical') return rect(x, y + start, size.width, length);
    return rect(x + (isRightToLeft(this) ? size.width - start - length : start), y, length, size.height);
  }

  tick(): void {
    requestCommit(this.runtime);
  }

  protected override release(): void {
    super.release();
    this.scroll?.landmarks.containers.delete(this);
    this.runtime.tickers.delete(this);
    this.pipeline.observers.delete(this);
  }
}

const isUneven = ({ lists }: Plan): boolean =>
  [...lists.values()].some(({ list: { extents } }) => extents.areAlike && !extents.isEven);
