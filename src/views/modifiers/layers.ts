import { checkOptions, isPlainObject } from '../../errors/check.js';
import { boolean, finite } from '../../errors/rules.js';
import { type Alignment, alignmentRule, toGuides } from '../../layout/alignment.js';
import { BackgroundBox, type LayerProps, MaskBox, OverlayBox } from '../../layout/containers/layer-boxes.js';
import { type Edges, edgesRule, sidesIn } from '../../layout/edges.js';
import { type FigureSource, RECTANGLE, shapeRule } from '../../shapes/figure.js';
import { ShapeBox } from '../../shapes/shape-box.js';
import { antialiasedRule, toStroke } from '../../shapes/stroke-style.js';
import { paintRule, type ShapeStyle, styleOf } from '../../styles/style.js';
import { Element } from '../../tree/element.js';
import { splitArguments } from '../arguments.js';
import type { Content, View } from '../view.js';

/** The shape that a paint fills. Without one it fills the frame, and runs on past the safe area: by default on all sides. */
type PaintOptions = { in?: FigureSource; eoFill?: boolean; antialiased?: true } | { ignoresSafeAreaEdges?: Edges };

const ALL_SIDES = sidesIn('all');

function paintLayer(call: string, style: ShapeStyle, options: object = {}): LayerProps {
  const rules =
    'ignoresSafeAreaEdges' in options
      ? { ignoresSafeAreaEdges: edgesRule }
      : { in: shapeRule, eoFill: boolean, antialiased: antialiasedRule };
  const {
    in: shape,
    eoFill,
    ignoresSafeAreaEdges: edges,
  } = checkOptions(
    call,
    options as { in?: FigureSource; eoFill?: boolean; ignoresSafeAreaEdges?: Edges },
    rules as never,
  );
  return {
    guides: toGuides(),
    content: [new Element(ShapeBox, { figure: shape?.figure ?? RECTANGLE, style: styleOf(call, style), eoFill })],
    ignored: shape ? undefined : edges ? sidesIn(edges) : ALL_SIDES,
  };
}

function layerProps(call: string, parts: unknown[]): LayerProps {
  const [first, second] = parts;
  const hasOptions = isPlainObject(second);
  if (hasOptions && 'alignment' in second) return layerProps(call, [second, first]);
  if (hasOptions || (first && typeof first === 'string')) return paintLayer(call, first as ShapeStyle, second ?? {});
  const [{ alignment }, content] = splitArguments<{ alignment?: Alignment }>(call, parts, { alignment: alignmentRule });
  const isPaint = parts.length === 1 && paintRule.accepts(first);
  return { guides: toGuides(alignment), content, ignored: isPaint ? ALL_SIDES : undefined };
}

/** Draws views, or a paint in a shape, in front of this one. They are offered its size and may overflow. */
export function overlay(this: View, ...content: Content[]): View;
export function overlay(this: View, options: { alignment?: Alignment }, ...content: Content[]): View;
/** @deprecated Give the options first, and then the view. */
export function overlay(this: View, content: Content, options: { alignment: Alignment }): View;
export function overlay(this: View, style: ShapeStyle, options?: PaintOptions): View;
export function overlay(this: View, ...parts: unknown[]): View {
  return this.wrap(OverlayBox, layerProps('overlay', parts));
}

/** Draws views, or a paint in a shape, behind this one. They are offered its size and may overflow. */
export function background(this: View, ...content: Content[]): View;
export function background(this: View, options: { alignment?: Alignment }, ...content: Content[]): View;
/** @deprecated Give the options first, and then the view. */
export function background(this: View, content: Content, options: { alignment: Alignment }): View;
/** Without a paint, fills with the background style. */
export function background(this: View, options: PaintOptions): View;
export function background(this: View, style: ShapeStyle, options?: PaintOptions): View;
export function background(this: View, ...parts: unknown[]): View {
  const [first] = parts;
  const lacksPaint = parts.length === 1 && isPlainObject(first) && ('in' in first || 'ignoresSafeAreaEdges' in first);
  return this.wrap(BackgroundBox, layerProps('background', lacksPaint ? ['background', first] : parts));
}

/** Shows this view only as far as the given views are opaque. */
export function mask(this: View, ...content: Content[]): View;
export function mask(this: View, options: { alignment?: Alignment }, ...content: Content[]): View;
export function mask(this: View, ...parts: unknown[]): View {
  return this.wrap(MaskBox, { ...layerProps('mask', parts), ignored: undefined });
}

/** Draws a line just inside the view's frame. */
export function border(this: View, style: ShapeStyle, options: { width?: number } = {}): View {
  const stroke = toStroke('border', { lineWidth: checkOptions('border', options, { width: finite }).width });
  return this.overlay(
    this.make(ShapeBox, { figure: RECTANGLE, style: styleOf('border', style), stroke, isBorder: true }),
  );
}
