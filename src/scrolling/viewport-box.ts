import type { Point, Size } from '../geometry/point.js';
import { containsPoint, type Rect, rect, translate, union } from '../geometry/rect.js';
import { translation } from '../geometry/transform.js';
import type { Box } from '../layout/box.js';
import { ancestorsOf, fromStage, layoutOrigin, layoutRect, rectOutside } from '../layout/coordinates.js';
import { type Sides, swapSides } from '../layout/edges.js';
import { EffectBox, type EffectDefinition } from '../layout/effect-box.js';
import type { Placement } from '../layout/layout-node.js';
import { type Proposal, reduced } from '../layout/proposal.js';
import { type SafeAreaOwner, safeAreaOf } from '../layout/safe-area.js';
import { isRightToLeft } from '../layout/settings.js';
import { PLAIN_TRAITS, type Traits } from '../layout/traits.js';
import { sameVector, type Vector } from '../motion/vector.js';
import { TransformEffect } from '../render/effects/transform.js';
import { Animated } from '../tree/animated.js';
import { ScrollAxis } from './scroll-axis.js';
import type { ScrollOptions } from './scroll-options.js';
import type { ScrollProps } from './scroller.js';

export const SCROLL: EffectDefinition<ScrollProps> = {
  frame: 'origin',
  effect: ([left, top], { x, y }) => new TransformEffect(translation(x - left, y - top)),
};

/** The geometry of a scroll view: where its content lies, and what part of that can be seen. */
export abstract class ViewportBox extends EffectBox<ScrollProps> implements SafeAreaOwner {
  static override readonly role = 'member';

  readonly spaceName = 'scrollView';
  /** Its content lies clear of every safe area. */
  readonly safeInsets: Sides<null> = [null, null, null, null];
  readonly axes: readonly ScrollAxis[] = [new ScrollAxis(), new ScrollAxis()];
  options!: ScrollOptions;
  /** How far it runs on beneath the insets that it touches. */
  protected safeArea: Sides = [0, 0, 0, 0];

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
    const [x, y] = this.axes.map((axis) => this.pipeline.snap(axis.positionAt(this.runtime.time)));
    return [isRightToLeft(this) ? 0 - x : x, y];
  }

  /** The margins across, and down. */
  protected get margins(): [number, number] {
    const [top, leading, bottom, trailing] = this.options.margins;
    return [leading + trailing, top + bottom];
  }

  private offer(proposal: Proposal): Proposal {
    const { width, height } = reduced(proposal, ...this.margins);
    return { width: this.props.horizontal ? null : width, height: this.props.vertical ? null : height };
  }

  protected override sizeThatFits(proposal: Proposal): Size {
    const { width, height } = this.child.measure(this.offer(proposal));
    const [across, down] = this.margins;
    return {
      width: (this.props.horizontal ? proposal.width : null) ?? Math.max(0, width + across),
      height: (this.props.vertical ? proposal.height : null) ?? Math.max(0, height + down),
    };
  }

  protected override arrange(outer: Proposal, size: Size): readonly Placement[] {
    const proposal = this.offer(outer);
    const { width, height } = this.child.measure(proposal);
    const { margins, anchors } = this.options;
    const [across, down] = this.margins;
    const share = this.props.horizontal && this.props.vertical ? 0.5 : 0;
    const x = margins[1] + (anchors.alignment?.x ?? share) * Math.max(0, size.width - across - width);
    const y = margins[0] + (anchors.alignment?.y ?? share) * Math.max(0, size.height - down - height);
    return [{ box: this.child, x, y, proposal }];
  }

  protected override computeTraits(): Traits {
    return PLAIN_TRAITS;
  }

  positionOf(box: Box, region: Rect = layoutRect(box)): Rect {
    const { x, y, width, height } = rectOutside(box, region, false, this.child);
    const [top, leading] = this.options.margins;
    // What snapping took off the scroll view's own origin has gone to its content.
    const { x: left, y: upper } = this.modelFrame ?? this;
    const start = x - (this.x - left);
    const across = isRightToLeft(this) ? this.axes[0].viewport - start - width : start;
    return rect(across - leading, y - (this.y - upper) - top, width, height);
  }

  fromStage(): (point: Point) => Point {
    const toLocal = fromStage(this);
    const sign = isRightToLeft(this) ? -1 : 1;
    return (point) => {
      const { x, y } = toLocal(point);
      return { x: sign * x, y };
    };
  }

  withSafeArea({ x, y, width, height }: Rect): Rect {
    const [top, left, bottom, right] = swapSides(this.safeArea, isRightToLeft(this));
    return rect(x - left, y - top, width + left + right, height + top + bottom);
  }

  /** Whether an animation, under way or about to start, shows it larger than it has been laid out. */
  protected get isShrinking(): boolean {
    const { frame, runtime } = this;
    if (!(frame instanceof Animated)) return false;
    const { shown, model, endTime } = frame;
    const isLarger = shown[2] > model[2] || shown[3] > model[3];
    return isLarger && (endTime > runtime.time || this.updateFor(frame).animation !== null);
  }

  /** The part of its content's coordinates that can be seen. Unclipped, that is all of the stage. */
  get visibleRect(): Rect {
    const [left, top] = this.values();
    const { width, height } = this.size;
    const shown = (this.isShrinking && this.shownFrame) || this.size;
    const viewport = this.withSafeArea(rect(left, top, Math.max(width, shown.width), Math.max(height, shown.height)));
    if (!this.options.isClipDisabled) return viewport;
    const { x, y } = layoutOrigin(this);
    return union(viewport, translate(layoutRect(ancestorsOf(this).at(-1) ?? this), left - x, top - y));
  }

  /** The part of its content's coordinates that lies within the margins, to whose edges views are pinned. */
  get innerRect(): Rect {
    const [x, y] = this.values();
    const [top, left] = swapSides(this.options.margins, isRightToLeft(this));
    return rect(x + left, y + top, this.axes[0].page, this.axes[1].page);
  }

  protected followSafeArea(): void {
    const insets = safeAreaOf(this, true);
    if (!sameVector(insets, this.safeArea)) this.parent?.shownValueChanged();
    this.safeArea = insets;
  }

  /** All of its frame takes a drag, drawn on or not. */
  protected override hitsContent(point: Point, path: Box[]): boolean {
    const [left, top] = this.values();
    const { width, height } = this.shownFrame ?? this.size;
    return super.hitsContent(point, path) || containsPoint(this.withSafeArea(rect(left, top, width, height)), point);
  }
}
