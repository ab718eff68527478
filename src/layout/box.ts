import { clamp, ORIGIN, type Point, type Size, ZERO_SIZE } from '../geometry/point.js';
import { type Rect, sameRect } from '../geometry/rect.js';
import { type Effect, NO_EFFECT } from '../render/effect.js';
import type { Item } from '../render/item.js';
import type { Update } from '../state/transaction.js';
import { Animated } from '../tree/animated.js';
import type { Attribute } from '../tree/attribute.js';
import type { Role } from '../tree/element.js';
import { NO_NODES, type Node } from '../tree/node.js';
import { Frame, frameFromVector, frameToVector } from './frames.js';
import { keepHairline } from './hairline.js';
import { LayoutNode } from './layout-node.js';
import type { Measurement } from './measurements.js';
import type { Axis, Proposal } from './proposal.js';
import { isPerFrameKey, isRightToLeft } from './settings.js';
import type { TransitionRecipe } from './transition-recipe.js';

/** A node that keeps a list of the wrappers that it has made. */
export interface WrapperOwner {
  wrapperDestroyed(): void;
}

/** Stands in for an infinite length, so that frames stay numbers. */
const FARTHEST = 1e9;

const finite = (length: number): number => clamp(length || 0, -FARTHEST, FARTHEST);

/**
 * A node that takes up space. Its coordinates are those of the nearest box above that opens a space, not its
 * parent's, so each drawing glides on its own from where it was.
 */
export abstract class Box<Props = unknown> extends LayoutNode<Props> implements Point {
  static override readonly role: Role = 'member';

  /** The box that lays it out. Unlike `owner`, it passes over groups and users' views. */
  parent: Box | null = null;
  /**
   * A box that has been put round this one from outside: by a modifier on a group that it is in, or to play its
   * transition. The wrapper is its `parent`, does not own it, and is destroyed with it.
   */
  wrapper: Box | null = null;
  /** Where layout last put it, before snapping to pixels. */
  x = 0;
  y = 0;
  /** True exactly while it is in the pipeline's queue for the next frame. */
  needsPresent = false;
  /** Its frame on the pixel grid, if it draws or something watches it. It is a plain rectangle until it first changes. */
  protected frame: Rect | Animated | null = null;

  get boxes(): readonly Box[] {
    return NO_NODES;
  }

  /** The children that are drawn, back to front. */
  get paintOrder(): readonly Box[] {
    return this.boxes;
  }

  /** Whether what it draws depends on its frame. */
  protected get hasFrame(): boolean {
    return false;
  }

  /** Whether its children's frames are relative to its own, so that they travel with it. */
  get opensSpace(): boolean {
    return false;
  }

  /** The axis of the stack that its children are in, if they are. */
  get stackAxis(): Axis | null {
    return null;
  }

  get zIndex(): number {
    return 0;
  }

  get transition(): TransitionRecipe | null {
    return null;
  }

  /** The box with all its modifiers taken off: the text of `Text().padding()`. Moves take that one's transaction. */
  get unmodified(): Box {
    return this;
  }

  /** The outermost box of the chain that has a frame of its own: the padding of `Text().padding().opacity()`. */
  get frameOwner(): Box {
    return this;
  }

  /** The box as the user declared it, without the `wrapper`s put round it since. */
  get declared(): Box {
    return this;
  }

  /** How far it moves its content without layout, at the model values. */
  get shift(): Point {
    return ORIGIN;
  }

  get size(): Size {
    return this.placed?.size ?? ZERO_SIZE;
  }

  get shownFrame(): Rect | null {
    return this.frame instanceof Animated ? frameFromVector(this.frame.shown) : this.frame;
  }

  get modelFrame(): Rect | null {
    return this.frame instanceof Animated ? frameFromVector(this.frame.model) : this.frame;
  }

  override collectMembers(members: Node[]): void {
    members.push(this);
  }

  protected override update(_previous: Props | undefined): void {
    this.markNeedsLayout();
  }

  protected override release(): void {
    this.wrapper?.destroy();
    (this.wrapper?.owner as Partial<WrapperOwner> | undefined)?.wrapperDestroyed?.();
  }

  place(x: number, y: number, proposal: Proposal): void {
    const measurement = this.measurement(proposal);
    if (measurement === this.placed && x === this.x && y === this.y) return;
    this.placed = measurement;
    this.x = x || 0;
    this.y = y || 0;
    if (this.frame || this.hasFrame) this.trackFrame();
    this.placeContent();
  }

  /** Places it as before, after its answers have been forgotten. */
  placeAgain(): void {
    if (this.placed) this.place(this.x, this.y, this.placed.proposal);
  }

  placeContent(): void {
    const { proposal, size } = this.placed as Measurement;
    // What snapping took off the origin goes to the children, so that they snap to the same grid.
    const origin = this.opensSpace ? this.modelFrame : null;
    const x = origin ? Math.round((this.x - origin.x) * 1e6) / 1e6 : this.x;
    const y = origin ? Math.round((this.y - origin.y) * 1e6) / 1e6 : this.y;
    const children = this.arrange(proposal, size);
    const isMirrored = isRightToLeft(this);
    for (let index = 0; index < children.length; index++) {
      const child = children[index];
      const left = isMirrored ? size.width - child.x - child.box.measure(child.proposal).width : child.x;
      child.box.place(x + left, y + child.y, child.proposal);
    }
  }

  /** Keeps an animated frame from now on. */
  trackFrame(): void {
    this.setFrame(this.snapFrame(this.x, this.y, this.size));
  }

  protected setFrame(next: Rect): void {
    const { frame } = this;
    if (frame instanceof Animated) frame.set(frameToVector(next));
    else if (frame && sameRect(frame, next)) return;
    else if (this.isNew) {
      this.frame = next;
      this.shownValueChanged();
    } else if (frame) this.animatedFrame()?.set(frameToVector(next));
    else this.frame = new Animated(this, frameToVector(next));
  }

  /** Its frame as an attribute, unless there is none yet to animate from. */
  protected animatedFrame(): Animated | null {
    const { frame } = this;
    if (frame instanceof Animated) return frame;
    if (!frame || this.isNew) return null;
    this.frame = Animated.showing(this, frameToVector(frame));
    return this.frame;
  }

  /** The two corners snap to pixels separately. */
  protected snapFrame(x: number, y: number, { width, height }: Size): Rect {
    const { pipeline } = this;
    const left = pipeline.snap(finite(x));
    const top = pipeline.snap(finite(y));
    // Snapping the differences again takes off the noise of subtracting.
    const frame = new Frame(
      left,
      top,
      Math.max(0, pipeline.snap(pipeline.snap(finite(x + width)) - left)),
      Math.max(0, pipeline.snap(pipeline.snap(finite(y + height)) - top)),
    );
    return frame.width > 0 && frame.height > 0 ? frame : keepHairline(this, { x, y, width, height }, frame);
  }

  snapOffset(distance: number): number {
    return this.env.get(isPerFrameKey) ? distance : this.pipeline.snap(distance);
  }

  /** Makes the next placement count as the first, so that it does not animate. */
  forgetFrames(): void {
    const frame = this.animatedFrame();
    frame?.reset(frame.model);
    for (const box of this.boxes) box.forgetFrames();
  }

  override updateFor(attribute: Attribute): Update {
    return (attribute === this.frame && !this.hasFrame ? this.unmodified : this).env.scope.resolve();
  }

  /** A box above has moved it by (x, y) at once. Each part that is under an animation animates that move itself. */
  glide(x: number, y: number): void {
    this.animatedFrame()?.displace(x, y);
    for (const box of this.paintOrder) box.glide(x, y);
  }

  /** Lets a box that moves its content hand the move down with `glide`, when the content has its own animations. */
  willSettle(_attribute: Animated): void {}

  /** What lies between its children's coordinates and its own: as shown now, or at the model values. */
  effect(_isShown: boolean): Effect {
    return NO_EFFECT;
  }

  /** Appends the display items of this subtree, back to front. */
  collectItems(items: Item[]): void {
    const { paintOrder } = this;
    for (let index = 0; index < paintOrder.length; index++) paintOrder[index].collectItems(items);
  }

  /** Tells the box that holds this subtree's display items to collect them again. */
  markItemsChanged(): void {
    this.parent?.markItemsChanged();
  }

  override shownValueChanged(): void {
    if (this.needsPresent) return;
    this.needsPresent = true;
    this.pipeline.schedulePresent(this);
  }

  /** Runs users' code for the next frame. If any throws, no box presents, and the last good picture stays. */
  prepare(): void {}

  /** Writes the shown values into its display items. */
  present(): void {}

  /** If the point hits this subtree, appends the boxes it passes through, innermost first. */
  hitTest(point: Point, path: Box[]): boolean {
    const effect = this.effect(true);
    const inner = effect.admits(point) && effect.toInner(point);
    if (!inner || !this.hitsContent(inner, path)) return false;
    path.push(this);
    return true;
  }

  protected hitsContent(point: Point, path: Box[]): boolean {
    return this.paintOrder.findLast((box) => box.hitTest(point, path)) !== undefined;
  }
}
