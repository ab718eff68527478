import type { Size } from '../../geometry/point.js';
import type { Item } from '../../render/item.js';
import { MaskItem } from '../../render/mask-item.js';
import { type Children, Element } from '../../tree/element.js';
import { instantiate } from '../../tree/reconcile.js';
import { type GuidePair, toGuides } from '../alignment.js';
import type { Box } from '../box.js';
import type { Sides } from '../edges.js';
import type { Placement } from '../layout-node.js';
import { ModifierBox } from '../modifier-box.js';
import type { Proposal } from '../proposal.js';
import { hasSafeAreaKey, SafeAreaIgnoringBox } from '../safe-area.js';
import { ZStackBox } from './z-stack-box.js';

export interface LayerProps {
  readonly guides: GuidePair;
  readonly content: Children;
  /** Given when the content is one paint: the sides on which it runs on past the safe area. */
  readonly ignored?: Sides<boolean>;
}

/** Offers its child's size to a second view, and aligns the two. The child alone decides the size. */
export class OverlayBox<Props extends LayerProps = LayerProps> extends ModifierBox<Props> {
  protected secondary!: Box;

  override get boxes(): readonly Box[] {
    return [this.child, this.secondary];
  }

  protected override sameProps({ guides }: Props, next: Props): boolean {
    return guides.horizontal === next.guides.horizontal && guides.vertical === next.guides.vertical;
  }

  protected override updateContent(): void {
    super.updateContent();
    const { content, ignored } = this.props;
    const isExtended = ignored && this.env.get(hasSafeAreaKey);
    const inner = isExtended ? new Element(SafeAreaIgnoringBox, ignored, (content as Children[])[0]) : content;
    const element = new Element(ZStackBox, toGuides(), inner);
    if (this.secondary) this.secondary.receive(element);
    else {
      this.secondary = instantiate(element, this, this.env) as Box;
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

export class BackgroundBox extends OverlayBox {
  override get paintOrder(): readonly Box[] {
    return [this.secondary, this.child];
  }
}

export class MaskBox extends OverlayBox {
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
