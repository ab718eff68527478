import { checkOptions, isPlainObject } from '../../errors/check.js';
import { finite } from '../../errors/rules.js';
import type { Size } from '../../geometry/point.js';
import { type Alignment, alignmentRule, type GuidePair, toGuides } from '../../layout/alignment.js';
import type { Box } from '../../layout/box.js';
import { ZStackBox } from '../../layout/containers/z-stack-box.js';
import type { Placement } from '../../layout/layout-node.js';
import { ModifierBox } from '../../layout/modifier-box.js';
import type { Proposal } from '../../layout/proposal.js';
import type { Item } from '../../render/item.js';
import { MaskItem } from '../../render/mask-item.js';
import { type FigureSource, RECTANGLE, shapeRule } from '../../shapes/figure.js';
import { ShapeBox } from '../../shapes/shape-box.js';
import { toStroke } from '../../shapes/stroke-style.js';
import { type ShapeStyle, styleOf } from '../../styles/style.js';
import { Element } from '../../tree/element.js';
import { instantiate } from '../../tree/reconcile.js';
import { splitArguments } from '../arguments.js';
import type { Content, View } from '../view.js';

interface LayerProps {
  readonly guides: GuidePair;
  readonly secondary: Element;
}

/** Offers its child's size to a second view, and aligns the two. The child alone decides the size. */
class OverlayBox extends ModifierBox<LayerProps> {
  protected secondary!: Box;

  override get boxes(): readonly Box[] {
    return [this.child, this.secondary];
  }

  protected override sameProps({ guides }: LayerProps, next: LayerProps): boolean {
    return guides.horizontal === next.guides.horizontal && guides.vertical === next.guides.vertical;
  }

  protected override updateContent(): void {
    super.updateContent();
    if (this.secondary) this.secondary.receive(this.props.secondary);
    else {
      this.secondary = instantiate(this.props.secondary, this, this.env) as Box;
      this.secondary.parent = this;
      this.children = [...this.children, this.secondary];
    }
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    const { child, secondary } = this;
    const [x, y] = Object.values(this.props.guides).map(
      (guide) => child.guide(guide, proposal) - secondary.guide(guide, size),
    );
    return [...super.arrange(proposal, size), { box: secondary, x, y, proposal: size }];
  }
}

class BackgroundBox extends OverlayBox {
  override get paintOrder(): readonly Box[] {
    return [this.secondary, this.child];
  }
}

class MaskBox extends OverlayBox {
  private readonly item = new MaskItem();

  override get paintOrder(): readonly Box[] {
    return [this.child];
  }

  override glide(x: number, y: number): void {
    super.glide(x, y);
    this.secondary.glide(x, y);
  }

  protected override update(previous: LayerProps | undefined): void {
    super.update(previous);
    this.markItemsChanged();
  }

  override collectItems(items: Item[]): void {
    items.push(this.item);
  }

  override markItemsChanged(): void {
    this.shownValueChanged();
  }

  override present(): void {
    for (const [box, group] of [
      [this.child, this.item.content],
      [this.secondary, this.item.mask],
    ] as const) {
      const items: Item[] = [];
      box.collectItems(items);
      group.setChildren(items);
    }
  }
}

function layerProps(call: string, parts: unknown[]): LayerProps {
  let given = parts;
  if ((typeof parts[0] === 'string' && parts[0] !== '') || isPlainObject(parts[1])) {
    const { in: shape } = checkOptions(call, (parts[1] ?? {}) as { in?: FigureSource }, { in: shapeRule });
    given = [
      new Element(ShapeBox, { figure: shape?.figure ?? RECTANGLE, style: styleOf(call, parts[0] as ShapeStyle) }),
    ];
  }
  const [{ alignment }, content] = splitArguments<{ alignment?: Alignment }>(call, given, { alignment: alignmentRule });
  return { guides: toGuides(alignment), secondary: new Element(ZStackBox, toGuides(), content) };
}

/** Draws views, or a paint in a shape, in front of this one. They are offered its size and may overflow. */
export function overlay(this: View, ...content: Content[]): View;
export function overlay(this: View, options: { alignment?: Alignment }, ...content: Content[]): View;
export function overlay(this: View, style: ShapeStyle, options?: { in?: FigureSource }): View;
export function overlay(this: View, ...parts: unknown[]): View {
  return this.wrap(OverlayBox, layerProps('overlay', parts));
}

/** Draws views, or a paint in a shape, behind this one. They are offered its size and may overflow. */
export function background(this: View, ...content: Content[]): View;
export function background(this: View, options: { alignment?: Alignment }, ...content: Content[]): View;
export function background(this: View, style: ShapeStyle, options?: { in?: FigureSource }): View;
export function background(this: View, ...parts: unknown[]): View {
  return this.wrap(BackgroundBox, layerProps('background', parts));
}

/** Shows this view only as far as the given views are opaque. */
export function mask(this: View, ...content: Content[]): View;
export function mask(this: View, options: { alignment?: Alignment }, ...content: Content[]): View;
export function mask(this: View, ...parts: unknown[]): View {
  return this.wrap(MaskBox, layerProps('mask', parts));
}

/** Draws a line just inside the view's frame. */
export function border(this: View, style: ShapeStyle, options: { width?: number } = {}): View {
  const stroke = toStroke('border', { lineWidth: checkOptions('border', options, { width: finite }).width });
  return this.overlay(
    this.make(ShapeBox, { figure: RECTANGLE, style: styleOf('border', style), stroke, isBorder: true }),
  );
}
