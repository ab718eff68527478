import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { fail } from '../../errors/fail.js';
import { anything, callback, either, finite, instanceOf, oneOf, rule } from '../../errors/rules.js';
import { type Angle, angleRule } from '../../geometry/angle.js';
import { type Outline, transformOutline } from '../../geometry/outline.js';
import { type Point, pointRule, type Size, XY_RULES } from '../../geometry/point.js';
import { intersection, isEmpty, outset, type Rect, rect, rectRule, ZERO_RECT } from '../../geometry/rect.js';
import {
  compose,
  IDENTITY,
  invert,
  rotation,
  scaling,
  type Transform,
  transformRect,
  transformRule,
  translation,
} from '../../geometry/transform.js';
import { type UnitPoint, unitPoint, unitPointRule } from '../../geometry/unit-point.js';
import type { DrawnViews } from '../../graphics/drawn-views.js';
import { type GraphicsState, initialState, Recording, type Step, transformed } from '../../graphics/recording.js';
import { partDrawings, type TextLayoutPart } from '../../graphics/text-parts.js';
import type { ImageProps } from '../../images/image-box.js';
import { UNSPECIFIED } from '../../layout/proposal.js';
import { type ColorScheme, colorSchemeKey, displayScaleKey } from '../../layout/settings.js';
import { STENCIL_INK, solid } from '../../paint/paint.js';
import { BLEND_MODES, type BlendMode } from '../../render/blend-mode.js';
import { affect } from '../../render/effect.js';
import { ClipEffect } from '../../render/effects/clip.js';
import { fadeEffect } from '../../render/effects/color.js';
import { inverseOf } from '../../render/inverse.js';
import { factsOf } from '../../render/outline-facts.js';
import type { Drawable, Stroke } from '../../render/painter.js';
import { ShapeDrawing } from '../../render/shape-drawing.js';
import { type StrokeStyle, toStroke } from '../../shapes/stroke-style.js';
import { viewRule } from '../arguments.js';
import type { Path } from '../shapes/path.js';
import { pathRule } from '../shapes/shape.js';
import { FILL_RULES, type FillStyle } from '../shapes/shape-view.js';
import { TextView } from '../text/text.js';
import { View } from '../view.js';
import { FILTERS, Filter, has, type OptionSet, optionSet } from './filter.js';
import { ResolvedSymbol, ResolvedView } from './resolved.js';
import { paintOf, SHADINGS, type Shading } from './shading.js';

/** Where to draw: with the `anchor`, the centre by default, `at` a point; or `in` a rectangle. */
export type DrawOptions = { at: Point; anchor?: UnitPoint } | { in: Rect };

const INVERSE = { options: /* @__PURE__ */ optionSet('inverse') };
const UNSNAPPED = { options: /* @__PURE__ */ optionSet('disablesSubpixelQuantization') };
const blendRule = oneOf(...BLEND_MODES);
const drawableRule = either(
  rule('a Text, an Image or an Icon', viewRule.accepts),
  rule(
    'what resolve or resolveSymbol gave',
    (value) => value instanceof ResolvedView || value instanceof ResolvedSymbol,
  ),
);

/** Splits `(shading, options)` and `({ with: shading, …options })` alike. */
function withShading<Options>(first: Shading | ({ with: Shading } & Options), options: Options): [Shading, Options] {
  if (!isPlainObject(first)) return [first as Shading, options];
  const { with: shading, ...rest } = first;
  return [shading as Shading, { ...rest, ...options }];
}

/** Draws paths, text, images and symbols as SwiftUI's does. A `Canvas` hands one to its function. */
export class GraphicsContext {
  /** Paints for `fill` and `stroke`, which also take any colour or gradient as it is. */
  static readonly Shading = SHADINGS;
  /** The filters for `addFilter`. */
  static readonly Filter = FILTERS;

  /** @internal */
  constructor(
    private readonly recording: Recording,
    private readonly views: DrawnViews,
    private state: GraphicsState,
  ) {}

  /** Multiplies the opacity of what is drawn from now on. */
  get opacity(): number {
    return this.state.opacity;
  }

  set opacity(opacity: number) {
    this.state = { ...this.state, opacity: check('graphics.opacity', 'the opacity', opacity, finite) };
  }

  /** How what is drawn from now on combines with what this canvas or layer holds. */
  get blendMode(): BlendMode {
    return this.state.blendMode;
  }

  set blendMode(mode: BlendMode) {
    this.state = { ...this.state, blendMode: check('graphics.blendMode', 'the mode', mode, blendRule) };
  }

  /** From the current coordinates to those that the context began with. */
  get transform(): Transform {
    return this.state.transform;
  }

  set transform(transform: Transform) {
    const { a, b, c, d, tx, ty } = check('graphics.transform', 'the transform', transform, transformRule);
    this.state = { ...this.state, transform: { a, b, c, d, tx, ty } };
  }

  /** The box round what the clips let through, in the current coordinates. */
  get clipBoundingRect(): Rect {
    const inverse = invert(this.transform);
    return inverse ? transformRect(inverse, this.state.clipBounds) : ZERO_RECT;
  }

  /** The settings that the view inherits. */
  get environment(): { readonly colorScheme: ColorScheme; readonly displayScale: number } {
    const { owner } = this.views;
    return { colorScheme: owner.read(colorSchemeKey), displayScale: owner.read(displayScaleKey) };
  }

  /** A context that draws in the same place and changes its state apart from this one, as `var copy = context` does. */
  copy(): GraphicsContext {
    return new GraphicsContext(this.recording, this.views, this.state);
  }

  /** Moves what is drawn from now on. */
  translateBy(options: { x?: number; y?: number }): void {
    const { x = 0, y = 0 } = checkOptions('graphics.translateBy', options, XY_RULES);
    this.concatenate(translation(x, y));
  }

  /** Scales what is drawn from now on, about the origin. */
  scaleBy(options: { x?: number; y?: number }): void {
    const { x = 1, y = 1 } = checkOptions('graphics.scaleBy', options, XY_RULES);
    this.concatenate(scaling(x, y));
  }

  /** Turns what is drawn from now on, about the origin. */
  rotate(angle: Angle): void {
    this.concatenate(rotation(check('graphics.rotate', 'the angle', angle, angleRule).radians));
  }

  /** Applies a transform to what is drawn from now on, before the current one. */
  concatenate(transform: Transform): void {
    check('graphics.concatenate', 'the transform', transform, transformRule);
    this.state = { ...this.state, transform: compose(this.transform, transform) };
  }

  /** Fills a path. */
  fill(path: Path, shading: Shading, options?: FillStyle): void;
  fill(path: Path, options: { with: Shading } & FillStyle): void;
  fill(path: Path, first: Shading | ({ with: Shading } & FillStyle), second: FillStyle = {}): void {
    const [shading, options] = withShading(first, second);
    this.shape('graphics.fill', path, shading, checkOptions('graphics.fill', options, FILL_RULES).eoFill ?? false);
  }

  /** Draws a line centred on a path. */
  stroke(path: Path, shading: Shading, options?: StrokeStyle): void;
  stroke(path: Path, options: { with: Shading } & StrokeStyle): void;
  stroke(path: Path, first: Shading | ({ with: Shading } & StrokeStyle), second: StrokeStyle = {}): void {
    const [shading, options] = withShading(first, second);
    this.shape('graphics.stroke', path, shading, toStroke('graphics.stroke', options));
  }

  /** Readies a text, an image or an icon to be measured, shaded and drawn. */
  resolve(view: View): ResolvedView {
    let core = check('graphics.resolve', 'the view', view, viewRule);
    while (core.content instanceof View) core = core.content;
    return new ResolvedView(
      view,
      this.views,
      core instanceof TextView || !!(core.props as Partial<ImageProps>)?.slicing,
    );
  }

  /** The one of the canvas's `symbols` that has this `.tag`, or null. */
  resolveSymbol(options: { id: unknown }): ResolvedSymbol | null {
    const drawn = this.views.symbol(checkOptions('graphics.resolveSymbol', options, { id: anything }).id);
    return drawn && new ResolvedSymbol(drawn);
  }

  /** Draws a text, an image, an icon or a symbol. In a rectangle, text wraps from the top left and the rest stretch. */
  draw(item: View | ResolvedView | ResolvedSymbol, options: DrawOptions): void;
  /** Draws a line, a run or a glyph that a `textRenderer` was handed, where it was laid out. */
  draw(part: TextLayoutPart, options?: { options?: OptionSet<'disablesSubpixelQuantization'> }): void;
  draw(given: object, options: object = {}): void {
    const drawPart = partDrawings.get(given);
    if (!drawPart) this.drawView(given as View, options as DrawOptions);
    else {
      const { options: set } = checkOptions('graphics.draw', options as { options?: OptionSet<string> }, UNSNAPPED);
      const drawing = drawPart(has(set, 'disablesSubpixelQuantization'));
      this.add(() => drawing);
    }
  }

  private drawView(item: View | ResolvedView | ResolvedSymbol, options: DrawOptions): void {
    const call = 'graphics.draw';
    check(call, 'what is drawn', item, drawableRule);
    const rules = { at: pointRule, anchor: unitPointRule, in: rectRule };
    const given = checkOptions(call, options as { at?: Point; anchor?: UnitPoint; in?: Rect }, rules);
    const { at, anchor = 'center', in: box } = given;
    if (box ? at || given.anchor : !at)
      fail(call, box ? 'two places are given' : 'no place is given', 'Pass either { at, anchor } or { in }');
    const resolved = item instanceof View ? this.resolve(item) : item;
    const wraps = box && resolved instanceof ResolvedView && resolved.isLaidOut;
    const { x, y } = unitPoint(anchor);
    const place = ({ width, height }: Size): Rect => {
      if (at) return rect(at.x - x * width, at.y - y * height, width, height);
      return wraps ? rect(box.x, box.y, width, height) : (box as Rect);
    };
    const { size, step } =
      resolved instanceof ResolvedView ? resolved.shaded(wraps ? box : UNSPECIFIED, place) : resolved.drawn;
    const frame = place(size);
    const [a, d] = [frame.width / size.width, frame.height / size.height];
    if (Number.isFinite(a * d)) this.add(() => transformed({ a, b: 0, c: 0, d, tx: frame.x, ty: frame.y }, step()));
  }

  /** Draws into a layer of its own, which this context's opacity, blend mode and filters then treat as one thing. */
  drawLayer(content: (layer: GraphicsContext) => void): void {
    this.add(this.layer('graphics.drawLayer', content));
  }

  /** Limits what is drawn from now on to the inside of a path, or with `options: 'inverse'` to its outside. */
  clip(path: Path, options: FillStyle & { options?: OptionSet<'inverse'> } = {}): void {
    const { eoFill = false, options: set } = checkOptions('graphics.clip', options, { ...FILL_RULES, ...INVERSE });
    const outline = transformOutline(check('graphics.clip', 'the path', path, pathRule).outline, this.transform);
    if (has(set, 'inverse')) this.mask(() => new ShapeDrawing(outline, ZERO_RECT, STENCIL_INK, eoFill), true);
    else {
      const clip = new ClipEffect(outline, ZERO_RECT, eoFill);
      this.addStyle((content) => affect(clip, content), factsOf(outline).bounds);
    }
  }

  /** Limits what is drawn from now on to where the function draws. */
  clipToLayer(content: (layer: GraphicsContext) => void): void;
  clipToLayer(
    options: { opacity?: number; options?: OptionSet<'inverse'> },
    content: (layer: GraphicsContext) => void,
  ): void;
  clipToLayer(...parts: unknown[]): void {
    const call = 'graphics.clipToLayer';
    const options = (parts.length > 1 ? parts[0] : {}) as { opacity?: number; options?: OptionSet<string> };
    const { opacity = 1, options: set } = checkOptions(call, options, { opacity: finite, ...INVERSE });
    const step = this.layer(call, parts.at(-1) as () => void);
    const { transform } = this;
    this.mask(() => affect(fadeEffect(opacity), transformed(transform, step())), has(set, 'inverse'));
  }

  /** Filters each thing that is drawn from now on. The filter that was added last acts first. */
  addFilter(filter: Filter, ...none: []): void {
    if (none.some(isPlainObject))
      fail('graphics.addFilter', 'it takes no options', 'Leave them out: filters act in sRGB');
    check('graphics.addFilter', 'the filter', filter, instanceOf(Filter, 'one of GraphicsContext.Filter'));
    const { transform } = this;
    const { owner } = this.views;
    // Its lengths are those of the coordinates in which it was added.
    const inverse = transform === IDENTITY ? IDENTITY : (invert(transform) ?? IDENTITY);
    this.addStyle((content) => transformed(transform, filter.apply(transformed(inverse, content), owner)));
  }

  /** @internal Draws anything, in the current coordinates and state. */
  add(step: Step): void {
    this.recording.add(this.state, step);
  }

  private shape(call: string, path: Path, shading: Shading, style: Stroke | boolean): void {
    const { outline } = check(call, 'the path', path, pathRule);
    const { x, y, width, height } = factsOf(outline).bounds;
    const bounds = rect(x, y, width || 1, height || 1);
    const paint = paintOf(call, shading, bounds, this.views.owner);
    const [local, frame]: [Outline, Rect] =
      paint.kind === 'color' ? [outline, ZERO_RECT] : [transformOutline(outline, translation(-x, -y)), bounds];
    // A material has nothing behind it to blur, since a canvas is a layer.
    const drawing = new ShapeDrawing(local, frame, paint.kind === 'material' ? solid(paint.color) : paint, style);
    if (!isEmpty(drawing.bounds)) this.add(() => drawing);
  }

  private layer(call: string, content: (layer: GraphicsContext) => void): Step {
    const recording = new Recording();
    const layer = new GraphicsContext(recording, this.views, initialState(this.clipBoundingRect));
    check(call, 'the content', content, callback)(layer);
    return () => recording.buildLayer();
  }

  private mask(step: Step, isInverse: boolean): void {
    this.addStyle((content) => {
      const mask = isInverse ? inverseOf(step(), outset(content.bounds, 1)) : step();
      return { bounds: intersection(mask.bounds, content.bounds), key: null, draw: (on) => on.mask(mask, content) };
    });
  }

  private addStyle(style: (content: Drawable) => Drawable, bounds: Rect = this.state.clipBounds): void {
    const { state } = this;
    this.state = { ...state, styles: [style, ...state.styles], clipBounds: intersection(state.clipBounds, bounds) };
  }
}
