import { check } from '../errors/check.js';
import { numbers } from '../errors/rules.js';
import { type Size, sameSize } from '../geometry/point.js';
import { type Rect, rect } from '../geometry/rect.js';
import { translation } from '../geometry/transform.js';
import type { Box } from '../layout/box.js';
import { type Sides, swapSides } from '../layout/edges.js';
import { type Proposal, proposalRule } from '../layout/proposal.js';
import { isRightToLeft } from '../layout/settings.js';
import { ContentSlot, isInTransition } from '../layout/transition-host.js';
import type { Vector } from '../motion/vector.js';
import type { Paint } from '../paint/paint.js';
import type { Drawable, TextMotion } from '../render/painter.js';
import { building } from '../state/scheduler.js';
import { type Reader, type Source, track, unsubscribe } from '../state/state.js';
import { type Renderer, type Rendering, rendererKey } from '../text/renderer-key.js';
import type { Run } from '../text/run.js';
import { TextBox } from '../text/text-box.js';
import { TextDrawing } from '../text/text-drawing.js';
import type { TextSetter } from '../text/text-layout.js';
import { type Animated, assign } from '../tree/animated.js';
import type { Environment, EnvironmentReader } from '../tree/environment.js';
import { Node } from '../tree/node.js';
import { reconcileChildren } from '../tree/reconcile.js';
import { sameValue } from '../tree/same-value.js';
import { DrawnViews } from './drawn-views.js';
import { type GraphicsState, initialState, Recording, transformed } from './recording.js';
import { layoutOf, type TextLayout } from './text-parts.js';

export interface TextSizer {
  /** The size that the text itself takes. */
  sizeThatFits(proposal: Proposal): Size;
}

/** What `textRenderer` was given. It is the subkind of the node's element. */
export interface RendererDefinition {
  readonly padding: Sides;
  sizeThatFits?(proposal: Proposal, text: TextSizer, props: unknown): Size;
  pack(props: unknown, environment: EnvironmentReader): Vector;
  unpack(props: unknown, values: Vector, environment: EnvironmentReader): unknown;
  draw(layout: TextLayout, props: unknown, recording: Recording, views: DrawnViews, state: GraphicsState): void;
}

/** Hands a renderer to the texts inside it, and animates its props. */
export class TextRendererNode extends Node implements Renderer {
  readonly renderings = new Set<RenderedText>();
  private inner: Environment | undefined;
  private values!: Animated;

  get definition(): RendererDefinition {
    return this.element.subkind as RendererDefinition;
  }

  get shownProps(): unknown {
    return this.definition.unpack(this.props, this.values.shown, this);
  }

  get isMoving(): boolean {
    return !this.values.isAtRest && (this.values.animator?.began as number) < this.runtime.time;
  }

  attach(text: Box & TextMotion): Rendering {
    const rendering = new RenderedText(this, text);
    this.renderings.add(rendering);
    return rendering;
  }

  protected override update(): void {
    this.inner ??= this.env.with(rendererKey, this);
    this.values = assign(this.values, this, this.definition.pack(this.props, this));
    if (this.definition.sizeThatFits) for (const { text } of this.renderings) text.markNeedsLayout();
    this.shownValueChanged();
  }

  protected override updateContent(): void {
    reconcileChildren(this, this.element.content, this.inner as Environment);
    if (isInTransition(this))
      this.walk((slot) => {
        if (slot instanceof ContentSlot && slot.env.get(rendererKey) === this)
          this.lendTo(slot.child, slot.child.env.get(rendererKey));
      });
  }

  /** Takes over the texts of the view in transition, but for those that have a renderer inside that view. */
  private lendTo(box: Box, outer: Renderer | null): void {
    if (box instanceof TextBox && box.env.get(rendererKey) === outer) box.borrow(this);
    for (const child of box.boxes) this.lendTo(child, outer);
  }

  protected override release(): void {
    for (const { text } of this.renderings) if (text instanceof TextBox) text.borrow(undefined);
  }

  override shownValueChanged(): void {
    for (const rendering of this.renderings) rendering.markDirty();
  }

  override walk(visit: (node: Node) => void): void {
    super.walk(visit);
    for (const { views } of this.renderings) for (const node of views.nodes) node.walk(visit);
  }
}

/** One text under a renderer. What the function drew is kept, so that a text that only moves does not run it. */
class RenderedText implements Rendering, Reader, TextMotion {
  sources: Source[] | null = null;
  readonly views: DrawnViews;
  private readonly layouts = new WeakMap<readonly Run[], TextLayout>();
  private drawn = new WeakMap<readonly Run[], Drawable>();
  private paints: readonly Paint[] = [];
  private frame = rect(0, 0, 0, 0);

  constructor(
    private readonly node: TextRendererNode,
    readonly text: Box & TextMotion,
  ) {
    const redraw = (): void => this.markDirty();
    // Text that the function draws must not come back to it.
    this.views = new DrawnViews(text, redraw, redraw, text.env.with(rendererKey, null));
  }

  get scale(): number {
    return this.text.scale;
  }

  get isMoving(): boolean {
    return this.node.isMoving || this.text.isMoving;
  }

  markDirty(): void {
    this.drawn = new WeakMap();
    this.text.shownValueChanged();
  }

  sizeThatFits(proposal: Proposal, setter: TextSetter): Size | undefined {
    const { definition, props, runtime } = this.node;
    const { sizeThatFits } = definition;
    if (!sizeThatFits) return undefined;
    const text: TextSizer = {
      sizeThatFits(given): Size {
        const { width = null, height = null } = check('text.sizeThatFits', 'the proposal', given, proposalRule);
        const layout = setter.layOut({ width, height });
        return { width: layout.width, height: layout.height };
      },
    };
    const measure = (): Size => sizeThatFits(proposal, text, props);
    return runtime.guard(this.text, () => check('textRenderer', 'the size', measure(), numbers('width', 'height')));
  }

  draw(runs: readonly Run[], frame: Rect, paints: readonly Paint[], isTruncated: boolean): Drawable {
    if (!sameSize(frame, this.frame) || !sameValue(paints, this.paints)) this.drawn = new WeakMap();
    this.frame = rect(0, 0, frame.width, frame.height);
    this.paints = paints;
    const drawing = this.drawn.get(runs) ?? this.record(runs, isTruncated);
    this.drawn.set(runs, drawing);
    const { x, y } = (this.node.definition.sizeThatFits && this.text.shownFrame) || frame;
    return transformed(translation(x, y), drawing);
  }

  private record(runs: readonly Run[], isTruncated: boolean): Drawable {
    const { node, text, views, frame } = this;
    const layout = this.layouts.get(runs) ?? layoutOf(runs, isTruncated, (own, isFree) => this.drawRuns(own, isFree));
    this.layouts.set(runs, layout);
    const [top, left, bottom, right] = swapSides(node.definition.padding, isRightToLeft(text));
    const state = initialState(rect(0 - left, 0 - top, left + frame.width + right, top + frame.height + bottom));
    const recording = new Recording();
    const draw = (): void => node.definition.draw(layout, node.shownProps, recording, views, state);
    building(() => node.runtime.guard(text, () => track(this, draw)));
    views.sweep();
    return recording.buildLayer();
  }

  private drawRuns(runs: readonly Run[], isFree: boolean): Drawable {
    return new TextDrawing(runs, this.frame, this.paints, isFree ? { isMoving: true, scale: this.scale } : this);
  }

  release(): void {
    unsubscribe(this);
    this.node.renderings.delete(this);
    for (const node of this.views.nodes) node.destroy();
  }
}
