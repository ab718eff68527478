import type { Size } from '../geometry/point.js';
import type { Item } from '../render/item.js';
import type { Box } from './box.js';
import type { Sides } from './edges.js';
import type { Placement } from './layout-node.js';
import { ModifierBox } from './modifier-box.js';
import { reduced } from './proposal.js';
import type { SafeAreaOwner } from './safe-area.js';

export interface RootProps extends Size {
  /** With left for leading, since the root is outside every direction. */
  readonly insets: Sides;
}

/** Offers the stage's size, less its safe area's insets, to the root view, and centres it there. */
export class RootBox extends ModifierBox<RootProps> implements SafeAreaOwner {
  /** What lies over the root view, such as sheets. Other nodes own them. */
  layers: readonly Box[] = [];

  override get boxes(): readonly Box[] {
    return [this.child, ...this.layers];
  }

  get containerSize(): Size {
    const [top, left, bottom, right] = this.props.insets;
    return reduced(this.props, left + right, top + bottom) as Size;
  }

  get safeInsets(): Sides {
    return this.props.insets;
  }

  protected override sizeThatFits(): Size {
    return this.props;
  }

  protected override arrange(): readonly Placement[] {
    const [top, left] = this.props.insets;
    const proposal = this.containerSize;
    const { width, height } = this.child.measure(proposal);
    return [
      { box: this.child, x: left + (proposal.width - width) / 2, y: top + (proposal.height - height) / 2, proposal },
      ...this.layers.map((box) => ({ box, x: left, y: top, proposal })),
    ];
  }

  override placeAgain(): void {
    this.place(0, 0, this.props);
  }

  override markItemsChanged(): void {
    this.shownValueChanged();
  }

  override present(): void {
    const items: Item[] = [];
    this.collectItems(items);
    this.pipeline.display.setChildren(items);
  }
}
