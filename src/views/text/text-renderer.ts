import { check, checkOptions } from '../../errors/check.js';
import { anything, callback, listOf, string } from '../../errors/rules.js';
import type { Size } from '../../geometry/point.js';
import type { TextLayout } from '../../graphics/text-parts.js';
import { type RendererDefinition, TextRendererNode, type TextSizer } from '../../graphics/text-renderer-node.js';
import { bringShortcuts } from '../../layout/bring-shortcuts.js';
import { type EdgeInsets, toSides } from '../../layout/edges.js';
import type { Proposal } from '../../layout/proposal.js';
import {
  type AnimatableOptions,
  type Factory,
  NO_PROPS,
  packProps,
  unpackProps,
} from '../animation/animatable-props.js';
import { GraphicsContext } from '../canvas/graphics-context.js';
import { TextRenderer } from './renderer-value.js';

/** A text, as a renderer's `sizeThatFits` may measure it. */
export interface TextProxy extends TextSizer {}

/** What a renderer may say beside how it draws. */
export interface TextRendererOptions<Props> extends AnimatableOptions<Props> {
  /** How far the context's `clipBoundingRect` reaches past the text. Nothing is clipped, however far it is drawn. */
  displayPadding?: EdgeInsets;
  /** The size of the view, if not the text's own. The text is laid out from its top left corner. */
  sizeThatFits?(proposal: Proposal, text: TextProxy, props: Props): Size;
}

type DrawText<Props> = (layout: TextLayout, context: GraphicsContext, props: Props) => void;

const call = 'textRenderer';

/**
 * Defines how text is drawn, to be used as `.textRenderer(wave(props))`. While its animatable props change, the
 * function runs on every frame, but no body or layout does.
 */
export function textRenderer<Props = Record<never, never>>(draw: DrawText<Props>): Factory<Props, TextRenderer>;
export function textRenderer<Props>(
  options: NoInfer<TextRendererOptions<Props>>,
  draw: DrawText<Props>,
): Factory<Props, TextRenderer>;
export function textRenderer(...parts: unknown[]): (props?: unknown) => TextRenderer {
  const rules = { animatable: listOf(string), displayPadding: anything, sizeThatFits: callback };
  const options = (parts.length > 1 ? parts[0] : {}) as TextRendererOptions<unknown>;
  const { animatable = [], displayPadding = {}, sizeThatFits } = checkOptions(call, options, rules);
  const draw = check(call, 'the drawing function', parts.at(-1) as DrawText<unknown>, callback);
  const definition: RendererDefinition = {
    padding: toSides(`${call}'s displayPadding`, displayPadding),
    sizeThatFits,
    pack: (props, environment) => packProps(call, props, animatable, environment),
    unpack: (props, values, environment) => unpackProps(props, animatable, values, environment),
    draw: (layout, props, ...context) => draw(layout, new GraphicsContext(...context), props),
  };
  bringShortcuts();
  return (props = NO_PROPS) => new TextRenderer((content) => content.wrap(TextRendererNode, props, definition));
}
