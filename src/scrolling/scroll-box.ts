import type { Point, Size } from '../geometry/point.js';
import { type Rect, rect } from '../geometry/rect.js';
import { translation } from '../geometry/transform.js';
import type { Arena } from '../input/arena.js';
import { type Responder, Router } from '../input/router.js';
import { type Described, type Semantics, SemanticsTree } from '../input/semantics.js';
import { wordFor } from '../input/words.js';
import type { Box } from '../layout/box.js';
import { layoutOrigin } from '../layout/coordinates.js';
import { EffectBox, type EffectDefinition } from '../layout/effect-box.js';
import type { Placement } from '../layout/layout-node.js';
import type { Observer } from '../layout/pipeline.js';
import type { Proposal } from '../layout/proposal.js';
import { isEnabledKey } from '../layout/settings.js';
import { PLAIN_TRAITS, type Traits } from '../layout/traits.js';
import { Animation } from '../motion/animation.js';
import type { Vector } from '../motion/vector.js';
import { TransformEffect } from '../render/effects/transform.js';
import type { Item } from '../render/item.js';
import { requestCommit } from '../state/scheduler.js';
import type { Ticker } from '../tree/runtime.js';
import { ScrollAxis } from './scroll-axis.js';
import { ScrollChrome } from './scroll-chrome.js';
import { trackScrollDrag } from './scroll-drag.js';
import { type EndStyles, measureEnds, type ScrollEnd } from './scroll-ends.js';
import { ScrollGoal } from './scroll-goal.js';
import { keyDistance } from './scroll-keys.js';
import type { ScrollProps } from './scroller.js';
import { AXES } from './scroller.js';

export const SCROLL: EffectDefinition<ScrollProps> = {
  frame: 'origin',
  effect: ([left, top], { x, y }) => new TransformEffect(translation(x - left, y - top)),
};

const KEY_TIME = 0.15;

/** Moves its content under a viewport. Scrolling runs no layout; only the views that watch geometry hear of it. */
export class ScrollBox extends EffectBox<ScrollProps> implements Described, Observer, Responder, Ticker {
  static override readonly role = 'member';

  readonly spaceName = 'scrollView';
  readonly axes: readonly ScrollAxis[] = [new ScrollAxis(), new ScrollAxis()];
  readonly chrome: ScrollChrome = new ScrollChrome(this);
  goal: ScrollGoal | null = null;

  override get frameOwner(): Box {
    return this;
  }

  override get unmodified(): Box {
    return this;
  }

  override get shift(): Point {
    const [left, top] = this.values();
    return { x: -left, y: -top };
  }

  /** The scroll position, on whole pixels so that text stays sharp. */
  protected override values(): Vector {
    return this.axes.map((axis) => this.pipeline.snap(axis.positionAt(this.runtime.time)));
  }

  protected override update(previous?: ScrollProps): void {
    super.update();
    this.markNeedsLayout();
    this.chrome.update();
    if (previous) return;
    this.pipeline.service(Router).responders.add(this);
    this.pipeline.service(SemanticsTree).add(this);
    this.pipeline.observers.add(this);
  }

  private offer({ width, height }: Proposal): Proposal {
    return { width: this.props.horizontal ? null : width, height: this.props.vertical ? null : height };
  }

  protected override sizeThatFits(proposal: Proposal): Size {
    const { width, height } = this.child.measure(this.offer(proposal));
    return {
      width: (this.props.horizontal ? proposal.width : null) ?? width,
      height: (this.props.vertical ? proposal.height : null) ?? height,
    };
  }

  protected override arrange(outer: Proposal, size: Size): readonly Placement[] {
    const proposal = this.offer(outer);
    const { width, height } = this.child.measure(proposal);
    const share = this.props.horizontal && this.props.vertical ? 0.5 : 0;
    return [
      {
        box: this.child,
        x: share * Math.max(0, size.width - width),
        y: share * Math.max(0, size.height - height),
        proposal,
      },
    ];
  }

  override placeContent(): void {
    super.placeContent();
    const { size, child, runtime } = this;
    const { animation } = this.env.scope.resolve();
    for (const [index, side] of (['width', 'height'] as const).entries()) {
      this.axes[index].resize(
        this.props[AXES[index]] ? Math.max(0, child.size[side] - size[side]) : 0,
        size[side],
        animation,
        runtime.time,
      );
    }
    this.tick();
  }

  protected override computeTraits(): Traits {
    return PLAIN_TRAITS;
  }

  get isMoving(): boolean {
    return this.axes.some((axis) => axis.isMovingAt(this.runtime.time));
  }

  /** Call it whenever the position may have changed. */
  tick(): void {
    this.runtime.tickers[this.isMoving || this.chrome.isFading ? 'add' : 'delete'](this);
    this.shownValueChanged();
    requestCommit(this.runtime);
  }

  seek(goal: ScrollGoal): void {
    this.goal = goal;
    requestCommit(this.runtime);
  }

  reveal(target: Box): void {
    const locate = (): Rect | undefined =>
      target.isDestroyed ? undefined : { ...layoutOrigin(target, this), ...target.size };
    this.seek(new ScrollGoal(locate, [null, null]));
  }

  observe(): void {
    const { goal } = this;
    if (!goal) return;
    if (goal.pursue(this.axes, this.env.scope.resolve().animation, this.runtime.time)) {
      this.tick();
      this.pipeline.observeAgain();
    }
    this.pipeline.afterCommit.push(() => {
      if (this.goal === goal && !this.isMoving) this.goal = null;
    });
  }

  enter(arena: Arena): void {
    trackScrollDrag(this, arena);
  }

  scrollBy({ x, y }: Point): Point {
    const [restX, restY] = this.scroll([x, y], null);
    return { x: restX, y: restY };
  }

  /** Returns what is left of the distances. Animated steps add up; others start from what is shown. */
  private scroll(distances: readonly number[], animation: Animation | null): number[] {
    const { time } = this.runtime;
    const ends: (number | null)[] = [null, null];
    let hasMoved = false;
    const rest = this.axes.map((axis, index) => {
      const from = animation ? axis.target : axis.within(axis.positionAt(time));
      const to = axis.within(from + distances[index]);
      if (to === from) return distances[index];
      hasMoved = true;
      axis.moveTo(to, animation, time);
      if (to === 0 || to === axis.limit) ends[index] = Number(to > 0);
      return distances[index] - (to - from);
    });
    if (!hasMoved) return rest;
    // The ends of lazy content move as its rows are measured.
    this.goal = new ScrollGoal(() => rect(0, 0, this.child.size.width, this.child.size.height), ends);
    this.goal.hasSetOff = true;
    this.chrome.show();
    return rest;
  }

  /** Scroll transitions ask through here, so that a page without a scroll view does not carry their curves. */
  endsOf(box: Box, { styles, axis }: EndStyles): ScrollEnd[] {
    return measureEnds(this, box, styles, axis ? axis === 'vertical' : this.props.vertical);
  }

  describe(inner: Semantics[]): Semantics[] {
    if (!this.axes.some(({ limit }) => limit > 0) || !this.env.get(isEnabledKey)) return inner;
    const onKey = (key: string): boolean => {
      const distances = keyDistance(key, this.props.vertical, this.axes[Number(this.props.vertical)].viewport);
      const isUsed = this.axes.some((axis, index) => axis.canMove(distances[index]));
      this.scroll(distances, Animation.easeOut({ duration: KEY_TIME }));
      return isUsed;
    };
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

  /** Its clip has already limited hits to the viewport, all of which takes a drag. */
  protected override hitsContent(point: Point, path: Box[]): boolean {
    super.hitsContent(point, path);
    return true;
  }

  protected override release(): void {
    super.release();
    this.chrome.release();
    this.runtime.tickers.delete(this);
    this.pipeline.observers.delete(this);
    this.pipeline.service(Router).responders.delete(this);
    this.pipeline.service(SemanticsTree).delete(this);
  }
}
