import type { Point } from '../geometry/point.js';
import type { Arena } from '../input/arena.js';
import { type Responder, Router } from '../input/router.js';
import { type Described, type Semantics, SemanticsTree } from '../input/semantics.js';
import { wordFor } from '../input/words.js';
import type { Box } from '../layout/box.js';
import type { SizeContainer } from '../layout/container-relative-box.js';
import type { Measurement } from '../layout/measurements.js';
import type { Observer } from '../layout/pipeline.js';
import { type Proposal, reduced } from '../layout/proposal.js';
import { hasSafeAreaKey } from '../layout/safe-area.js';
import { isEnabledKey, isRightToLeft } from '../layout/settings.js';
import type { Item } from '../render/item.js';
import { requestCommit } from '../state/scheduler.js';
import type { Ticker } from '../tree/runtime.js';
import { PositionTracker } from './position-tracker.js';
import { ScrollChrome } from './scroll-chrome.js';
import { trackScrollDrag } from './scroll-drag.js';
import { type EndStyles, measureEnds, type ScrollEnd } from './scroll-ends.js';
import { reportGeometry } from './scroll-geometry.js';
import { aimAt, ScrollGoal, stayAt } from './scroll-goal.js';
import { ScrollLandmarks } from './scroll-landmarks.js';
import { AXES, ScrollOptions } from './scroll-options.js';
import { scrollSettingsKey } from './scroll-settings.js';
import { ScrollSnap } from './scroll-snap.js';
import { ScrollSteps } from './scroll-steps.js';
import { type Scroller, type ScrollProps, scrollerOver } from './scroller.js';
import { ViewportBox } from './viewport-box.js';

/** Moves its content under a viewport. Scrolling runs no layout; only the views that watch geometry hear of it. */
export class ScrollBox extends ViewportBox implements Scroller, Described, Observer, Responder, SizeContainer, Ticker {
  readonly targetLayouts = new Set<Box>();
  readonly landmarks: ScrollLandmarks = new ScrollLandmarks(this);
  goal: ScrollGoal | null = null;
  /** What `containerRelativeFrame` divides. */
  containerSize: Proposal | undefined;
  private readonly chrome: ScrollChrome = new ScrollChrome(this);
  private readonly snap: ScrollSnap = new ScrollSnap(this);
  private readonly steps: ScrollSteps = new ScrollSteps(this, this.snap);
  private readonly position: PositionTracker = new PositionTracker(this);
  private readonly reported: { value: unknown }[] = [];
  private observedIn = -1;
  private wasResized = false;
  /** True for one pass after a resize, in which content that goes by its size catches up. */
  isWaiting = false;

  protected override update(previous?: ScrollProps): void {
    const inherited = scrollerOver(this)?.env.get(scrollSettingsKey).length ?? 0;
    this.options = new ScrollOptions(this.read(scrollSettingsKey), inherited);
    super.update();
    this.markNeedsLayout();
    this.chrome.update();
    this.pipeline.service(SemanticsTree).add(this);
    this.parent?.shownValueChanged();
    if (previous) return;
    this.pipeline.service(Router).responders.add(this);
    this.pipeline.observers.add(this);
  }

  override placeContent(): void {
    const { size, axes, runtime, options, margins } = this;
    const { proposal } = this.placed as Measurement;
    const lengths = [size.width, size.height];
    const pages = lengths.map((length, index) => Math.max(0, length - margins[index]));
    const isResized = axes.some(({ page }, index) => page !== pages[index]);
    const isFree = !axes.some((axis) => axis.isHeld) && (!this.goal || this.goal.kind === 'distance');
    this.wasResized ||= isResized && !this.isFromLatestCommit;
    if (isResized && isFree && !this.isFromLatestCommit) this.goal = this.snap.realign() ?? this.goal;
    // Across its axis it is as broad as its content, so content that goes by its container must be given the offer.
    this.containerSize = reduced(proposal, ...margins);
    super.placeContent();
    axes.forEach((axis, index) => {
      Object.assign(axis, { viewport: lengths[index], page: pages[index] });
    });
    this.landmarks.follow();
    const content = [this.child.size.width, this.child.size.height];
    const limits = content.map((length, index) => (this.props[AXES[index]] ? Math.max(0, length - pages[index]) : 0));
    this.willResize(limits);
    const { animation } = this.env.scope.resolve();
    axes.forEach((axis, index) => {
      axis.stretches = limits[index] > 0 || options.alwaysBounces[index];
      axis.resize(limits[index], animation, runtime.time);
    });
    this.tick();
  }

  /** Drops a goal that would chase a receding end, and keeps to the default anchor. */
  private willResize(limits: readonly number[]): void {
    const { axes, goal, runtime } = this;
    const isFirst = this.observedIn < 0;
    if (!isFirst && (this.landmarks.isCorrecting || axes.every(({ limit }, index) => limit === limits[index]))) return;
    const isNearEnd = axes.some(({ target, limit, page }, index) => limits[index] > limit && target > limit - page);
    const isUnderWay = goal?.setOffIn !== undefined && goal.setOffIn < runtime.commitCount;
    if (isNearEnd && isUnderWay && goal.kind !== 'row') this.goal = null;
    const anchor = this.options.anchors[isFirst ? 'initialOffset' : 'sizeChanges'];
    const shares = this.position.edgeShares ?? (anchor && [anchor.x, anchor.y]);
    if (shares) this.goal ??= stayAt(shares, axes);
  }

  get isMoving(): boolean {
    return this.axes.some((axis) => axis.isMovingAt(this.runtime.time));
  }

  tick(): void {
    const losesRows = this.landmarks.containers.size > 0 && this.isShrinking;
    this.runtime.tickers[this.isMoving || this.chrome.isFading || losesRows ? 'add' : 'delete'](this);
    this.shownValueChanged();
    requestCommit(this.runtime);
  }

  seek(goal: ScrollGoal): void {
    this.steps.interrupt();
    this.position.followsUser = false;
    this.goal = goal;
    this.pipeline.observeAgain();
    requestCommit(this.runtime);
  }

  reveal(target: Box): void {
    this.seek(
      new ScrollGoal(
        aimAt(() => (target.isDestroyed ? undefined : this.positionOf(target)), [null, null]),
        'row',
      ),
    );
    this.position.followsUser = true;
  }

  takeOver(): void {
    this.steps.interrupt();
    this.position.followsUser = true;
    this.goal = null;
    this.snap.origin = this.axes.map((axis) => axis.positionAt(this.runtime.time));
    this.chrome.show();
  }

  letGo(velocity: readonly number[]): void {
    const { time, commitCount } = this.runtime;
    const speeds = this.axes.map((axis, index) => (axis.stretches && this.props[AXES[index]] ? velocity[index] : 0));
    const stops = this.snap.stopsAfter(speeds);
    this.axes.forEach((axis, index) => {
      if (!this.props[AXES[index]]) return;
      if (stops) axis.springTo(stops[index], speeds[index], time);
      else axis.release(speeds[index], time);
    });
    this.goal = this.snap.follow();
    if (this.goal) this.goal.setOffIn = commitCount;
    this.chrome.show();
  }

  correct(index: number, distance: number): void {
    const { child } = this;
    this.axes[index].shift(distance);
    this.position.corrected(index, distance);
    this.snap.origin = this.snap.origin.with(index, this.snap.origin[index] + distance);
    if (this.goal) this.goal.drift[index] += distance;
    // The position has jumped, so the content's move must not animate either.
    if (child.traits.isScoped || this.env.scope.resolve().animation)
      child.glide(index ? 0 : isRightToLeft(this) ? distance : -distance, index ? -distance : 0);
    this.tick();
  }

  observe(): void {
    const { runtime, pipeline } = this;
    if (!this.placed) return;
    this.landmarks.finish();
    [this.isWaiting, this.wasResized] = [this.wasResized, false];
    if (this.isWaiting) return void pipeline.observeAgain();
    if (this.env.get(hasSafeAreaKey)) this.followSafeArea();
    if (this.options.position) this.position.observe();
    // Nothing was on screen to move from in the commit that made it.
    const animation = this.isFromLatestCommit ? null : this.env.scope.resolve().animation;
    if (this.goal?.pursue(this.axes, animation, runtime.time, runtime.commitCount)) {
      if (animation) this.holdCompletions();
      this.tick();
      pipeline.observeAgain();
    }
    if (this.observedIn !== runtime.commitCount) pipeline.afterCommit.push(() => this.didCommit());
    this.observedIn = runtime.commitCount;
  }

  private holdCompletions(): void {
    for (const completion of this.env.scope.resolve().completions) {
      const due = Math.max(...this.axes.map((axis) => axis.completesAt(completion.criteria)));
      completion.hold();
      this.runtime.at(due, () => completion.release());
    }
  }

  private didCommit(): void {
    if (this.isDestroyed) return;
    if (!this.isMoving || this.goal?.setOffIn === undefined) this.goal = null;
    this.position.report();
    reportGeometry(this, this.safeArea, this.reported);
  }

  enter(arena: Arena): void {
    if (!this.options.isDisabled && this.axes.some((axis, index) => axis.stretches && this.props[AXES[index]]))
      trackScrollDrag(this, arena);
  }

  scrollBy(delta: Point): Point {
    return this.steps.turnWheel(delta);
  }

  /** Scroll transitions ask through here, so that a page without a scroll view does not carry their curves. */
  endsOf(box: Box, { styles, axis }: EndStyles): ScrollEnd[] {
    return measureEnds(this, box, styles, axis ? axis === 'vertical' : this.props.vertical);
  }

  describe(inner: Semantics[]): Semantics[] {
    if (!this.axes.some(({ limit }) => limit > 0) || !this.env.get(isEnabledKey) || this.options.isDisabled)
      return inner;
    const onKey = (key: string): boolean => this.steps.press(key);
    const onFocus = (isFocused: boolean, isVisible: boolean): void => this.chrome.setRing(isFocused && isVisible);
    return [{ box: this, role: 'region', label: wordFor(this, 'scrollArea'), onKey, onFocus }, ...inner];
  }

  override collectItems(items: Item[]): void {
    super.collectItems(items);
    items.push(this.chrome.leaf);
  }

  override present(): void {
    super.present();
    const frame = this.shownFrame;
    if (frame) this.chrome.present(frame);
  }

  protected override release(): void {
    super.release();
    this.chrome.release();
    this.steps.interrupt();
    this.position.release();
    this.runtime.tickers.delete(this);
    this.pipeline.observers.delete(this);
    this.pipeline.service(Router).responders.delete(this);
    this.pipeline.service(SemanticsTree).delete(this);
  }
}
