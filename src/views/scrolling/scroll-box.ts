import type { Point, Size } from '../../geometry/point.js';
import type { Rect } from '../../geometry/rect.js';
import { translation } from '../../geometry/transform.js';
import type { Arena } from '../../input/arena.js';
import { type Responder, Router } from '../../input/router.js';
import { type Described, type Revealing, type Semantics, SemanticsTree } from '../../input/semantics.js';
import type { Box } from '../../layout/box.js';
import { layoutOrigin } from '../../layout/coordinates.js';
import { EffectBox, type EffectDefinition } from '../../layout/effect-box.js';
import type { Placement } from '../../layout/layout-node.js';
import type { Observer } from '../../layout/pipeline.js';
import type { Proposal } from '../../layout/proposal.js';
import { PLAIN_TRAITS, type Traits } from '../../layout/traits.js';
import { Animation } from '../../motion/animation.js';
import { ScrollAxis } from '../../motion/scroll-axis.js';
import type { Vector } from '../../motion/vector.js';
import { TransformEffect } from '../../render/effects/transform.js';
import { requestCommit } from '../../state/scheduler.js';
import type { Ticker } from '../../tree/runtime.js';
import { trackScrollDrag } from './scroll-drag.js';

/** Whether it scrolls horizontally, and whether vertically. */
export type ScrollProps = readonly [boolean, boolean];

export const SCROLL: EffectDefinition<ScrollProps> = {
  frame: 'origin',
  effect: ([left, top], { x, y }) => new TransformEffect(translation(x - left, y - top)),
};

/** Something to scroll to. It is located again after each layout, since lazy rows are first only estimated. */
interface Goal {
  locate(): Rect | undefined;
  /** For each axis: the fraction of the view and of the viewport that meet, or null to scroll as little as possible. */
  readonly anchor: (number | null)[];
  animation: Animation | null | undefined;
}

const KEY_STEP = 40;
const KEYS: Record<string, (page: number) => number[]> = {
  ArrowLeft: () => [-KEY_STEP, 0],
  ArrowRight: () => [KEY_STEP, 0],
  ArrowUp: () => [0, -KEY_STEP],
  ArrowDown: () => [0, KEY_STEP],
  PageUp: (page) => [0, -page],
  PageDown: (page) => [0, page],
  ' ': (page) => [0, page],
  Home: () => [-Infinity, -Infinity],
  End: () => [Infinity, Infinity],
};

/** Moves its content under a viewport. Scrolling runs no layout; only the views that watch geometry hear of it. */
export class ScrollBox extends EffectBox<ScrollProps> implements Described, Observer, Responder, Revealing, Ticker {
  static override readonly role = 'member';

  readonly spaceName = 'scrollView';
  readonly axes: readonly ScrollAxis[] = [new ScrollAxis(), new ScrollAxis()];
  goal: Goal | null = null;

  override get subject(): Box {
    return this;
  }

  override get innermost(): Box {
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
    if (previous) return;
    this.pipeline.service(Router).listeners++;
    this.pipeline.service(SemanticsTree).add(this);
    this.pipeline.observers.add(this);
  }

  private offer({ width, height }: Proposal): Proposal {
    return { width: this.props[0] ? null : width, height: this.props[1] ? null : height };
  }

  protected override sizeThatFits(proposal: Proposal): Size {
    const { width, height } = this.child.measure(this.offer(proposal));
    return {
      width: (this.props[0] ? proposal.width : null) ?? width,
      height: (this.props[1] ? proposal.height : null) ?? height,
    };
  }

  protected override arrange(outer: Proposal, size: Size): readonly Placement[] {
    const proposal = this.offer(outer);
    const { width, height } = this.child.measure(proposal);
    const share = this.props[0] && this.props[1] ? 0.5 : 0;
    return [
      {
        box: this.child,
        x: share * Math.max(0, size.width - width),
        y: share * Math.max(0, size.height - height),
        proposal,
      },
    ];
  }

  protected override placeContent(): void {
    super.placeContent();
    const { size, child, runtime } = this;
    const { animation } = this.env.scope.resolve();
    for (const [index, side] of (['width', 'height'] as const).entries()) {
      this.axes[index].resize(
        this.props[index] ? Math.max(0, child.size[side] - size[side]) : 0,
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
    this.runtime.tickers[this.isMoving ? 'add' : 'delete'](this);
    this.shownValueChanged();
    requestCommit(this.runtime);
  }

  seek(locate: Goal['locate'], anchor: Point | null): void {
    this.goal = { locate, anchor: [anchor?.x ?? null, anchor?.y ?? null], animation: undefined };
    requestCommit(this.runtime);
  }

  reveal(target: Box): void {
    this.seek(() => ({ ...layoutOrigin(target, this), ...target.size }), null);
  }

  observe(): void {
    const { goal, runtime } = this;
    const found = goal?.locate();
    if (!goal || !found) return;
    const isFirst = goal.animation === undefined;
    if (isFirst) goal.animation = this.env.scope.resolve().animation;
    let hasMoved = false;
    for (const [index, axis] of this.axes.entries()) {
      const [start, length] = index === 0 ? [found.x, found.width] : [found.y, found.height];
      const position = axis.positionAt(runtime.time);
      if (isFirst)
        goal.anchor[index] ??=
          start < position ? 0 : start + length > position + axis.viewport ? Number(length <= axis.viewport) : null;
      const anchor = goal.anchor[index];
      const wanted = anchor === null ? axis.target : axis.within(start + anchor * (length - axis.viewport));
      if (Math.abs(wanted - axis.target) < 1e-6) continue;
      hasMoved = true;
      if (isFirst) axis.moveTo(wanted, goal.animation ?? null, runtime.time);
      else axis.shift(wanted - axis.target);
    }
    if (hasMoved) {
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

  scrollBy(delta: Point): Point {
    const { time } = this.runtime;
    const [x, y] = [delta.x, delta.y].map((distance, index) => {
      const axis = this.axes[index];
      const from = axis.within(axis.positionAt(time));
      if (axis.within(from + distance) === from) return distance;
      axis.moveTo(from + distance, null, time);
      this.goal = null;
      return distance - (axis.target - from);
    });
    this.tick();
    return { x, y };
  }

  describe(inner: Semantics[]): Semantics[] {
    if (!this.axes.some(({ limit }) => limit > 0)) return inner;
    return [{ box: this, role: 'region', label: 'Scroll area', onKey: (key) => this.scrollByKey(key) }, ...inner];
  }

  private scrollByKey(key: string): boolean {
    const steps = Object.hasOwn(KEYS, key) ? KEYS[key](0.9 * this.size.height) : [0, 0];
    const moving = this.axes.filter((axis, index) => axis.within(axis.target + steps[index]) !== axis.target);
    for (const axis of moving) {
      axis.moveTo(
        axis.target + steps[this.axes.indexOf(axis)],
        Animation.easeOut({ duration: 0.15 }),
        this.runtime.time,
      );
      this.goal = null;
    }
    this.tick();
    return moving.length > 0;
  }

  /** Its clip has already limited hits to the viewport, all of which takes a drag. */
  protected override hitsContent(point: Point, path: Box[]): boolean {
    super.hitsContent(point, path);
    return true;
  }

  protected override release(): void {
    super.release();
    this.runtime.tickers.delete(this);
    this.pipeline.observers.delete(this);
    this.pipeline.service(Router).listeners--;
    this.pipeline.service(SemanticsTree).delete(this);
  }
}
