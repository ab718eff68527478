import { check } from '../../errors/check.js';
import { rule } from '../../errors/rules.js';
import type { Alignment, HorizontalAlignment, VerticalAlignment } from '../../layout/alignment.js';
import { AnyLayoutBox } from '../../layout/containers/any-layout-box.js';
import { CustomLayoutBox } from '../../layout/containers/custom-layout-box.js';
import { GridBox } from '../../layout/containers/grid-box.js';
import { StackBox } from '../../layout/containers/stack-box.js';
import { ZStackBox } from '../../layout/containers/z-stack-box.js';
import { checkChildren, Element } from '../../tree/element.js';
import type { Content } from '../view.js';
import { View } from '../view.js';
import { Grid, type GridOptions } from './grid.js';
import { HStack, type StackOptions, VStack, ZStack } from './stacks.js';

/** A way to lay views out, with its options. Call it with the views. */
export type AnyLayout = (...content: Content[]) => View;

const isArranged = (value: unknown): value is View =>
  value instanceof View &&
  [StackBox, ZStackBox, GridBox, CustomLayoutBox, AnyLayoutBox].some((kind) => kind === (value.kind as unknown));

const layoutRule = rule(
  'a layout without content, such as HStackLayout(), GridLayout() or one made by layout()',
  (value) => isArranged(value) && (value.content as Content[]).length === 0,
);

/**
 * Hides which layout is in use, so that its views keep their identity and glide when it is swapped for another.
 * It takes a stack's or a grid's layout, or your own: `Ring`, or with props `Ring({ radius })`.
 */
export function AnyLayout(layout: AnyLayout | View): AnyLayout {
  const empty = check('AnyLayout', 'the layout', typeof layout === 'function' ? layout() : layout, layoutRule);
  const arranger =
    empty.kind === AnyLayoutBox
      ? (empty.props as Element)
      : new Element(empty.kind, empty.props, undefined, empty.subkind);
  return (...content) => new View(AnyLayoutBox, arranger, checkChildren('AnyLayout', content));
}

/** Takes a container's options, and then its views: at once, or in a second call. */
interface LayoutFactory<Options> {
  (options?: Options): AnyLayout;
  (...content: [Content, ...Content[]]): View;
  (options: Options, ...content: [Content, ...Content[]]): View;
}

const layoutOf = /* @__NO_SIDE_EFFECTS__ */ <Options>(container: (...parts: never[]) => View): LayoutFactory<Options> =>
  ((...parts: never[]): View | AnyLayout => {
    const view = container(...parts);
    return layoutRule.accepts(view) ? AnyLayout(view) : view;
  }) as LayoutFactory<Options>;

/** An `HStack`'s layout, for `AnyLayout`. */
export const HStackLayout: LayoutFactory<StackOptions<VerticalAlignment>> = layoutOf(HStack);
/** A `VStack`'s layout, for `AnyLayout`. */
export const VStackLayout: LayoutFactory<StackOptions<HorizontalAlignment>> = layoutOf(VStack);
/** A `ZStack`'s layout, for `AnyLayout`. */
export const ZStackLayout: LayoutFactory<{ alignment?: Alignment }> = layoutOf(ZStack);
/** A `Grid`'s layout, for `AnyLayout`. */
export const GridLayout: LayoutFactory<GridOptions> = layoutOf(Grid);
