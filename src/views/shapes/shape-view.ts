import { checkOptions, isPlainObject } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { boolean, type Rule } from '../../errors/rules.js';
import type { Figure } from '../../shapes/figure.js';
import { BareShapeBox } from '../../shapes/placed-shape-box.js';
import type { ShapeProps } from '../../shapes/shape-box.js';
import { antialiasedRule, type StrokeStyle, toStroke } from '../../shapes/stroke-style.js';
import { FOREGROUND, type ShapeStyle, styleOf } from '../../styles/style.js';
import { View } from '../view.js';

/** How a shape is filled. */
export interface FillStyle {
  /** Uses the even-odd rule rather than non-zero winding. */
  eoFill?: boolean;
  /** Edges are always antialiased. */
  antialiased?: true;
}

export const FILL_RULES: Record<string, Rule> = { eoFill: boolean, antialiased: antialiasedRule };

/** Whether the arguments of a fill or a stroke begin with a paint. */
export const hasPaint = (parts: unknown[]): boolean =>
  parts.length > 1 || (parts.length === 1 && !isPlainObject(parts[0]));

export function paintProps(call: string, figure: Figure, parts: unknown[]): ShapeProps {
  if (parts.length > 2) refuseExtra(call, parts.slice(2));
  const hasStyle = hasPaint(parts);
  const style = hasStyle ? styleOf(call, parts[0] as ShapeStyle) : FOREGROUND;
  const options = parts[hasStyle ? 1 : 0];
  if (call !== 'fill')
    return { figure, style, stroke: toStroke(call, options as StrokeStyle), isBorder: call === 'strokeBorder' };
  return options === undefined
    ? { figure, style }
    : { figure, style, eoFill: checkOptions(call, options as FillStyle, FILL_RULES).eoFill };
}

/** A shape that has been filled or stroked. Each further fill or stroke goes on top. */
export class ShapeView extends View {
  /** Fills the shape, by default with the foreground style. */
  fill(style?: ShapeStyle, options?: FillStyle): ShapeView;
  fill(options: FillStyle): ShapeView;
  fill(...parts: unknown[]): ShapeView {
    return this.painted('fill', parts);
  }

  /** Draws a line centred on the shape's outline. */
  stroke(style?: ShapeStyle, options?: StrokeStyle): ShapeView;
  stroke(options: StrokeStyle): ShapeView;
  stroke(...parts: unknown[]): ShapeView {
    return this.painted('stroke', parts);
  }

  /** Draws a line just inside the shape's outline. */
  strokeBorder(style?: ShapeStyle, options?: StrokeStyle): ShapeView;
  strokeBorder(options: StrokeStyle): ShapeView;
  strokeBorder(...parts: unknown[]): ShapeView {
    return this.painted('strokeBorder', parts);
  }

  /** @internal */
  protected painted(call: string, parts: unknown[]): ShapeView {
    let first: View = this;
    while (first.content) first = first.content as View;
    const own = first.props as ShapeProps;
    const next = paintProps(call, own.figure, parts);
    // A border that has no paint yet takes that of `fill`, as a stroke does.
    if (first === this && call === 'fill' && own.stroke && own.style === FOREGROUND) {
      return new ShapeView(BareShapeBox, { ...own, style: next.style });
    }
    const { kind, props, content, subkind } = this.overlay(new View(BareShapeBox, next));
    return new ShapeView(kind, props, content, subkind);
  }
}
