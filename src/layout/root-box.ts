import type { Size } from '../geometry/point.js';
import type { Item } from '../render/item.js';
import type { Placement } from './layout-node.js';
import { ModifierBox } from './modifier-box.js';

/** Offers the stage's size, which is its props, to the root view and centres it. */
export class RootBox extends ModifierBox<Size> {
  protected override sizeThatFits(): Size {
    return this.props;
  }

  protected override arrange(): readonly Placement[] {
    const { width, height } = this.child.measure(this.props);
    return [
      { box: this.child, x: (this.props.width - width) / 2, y: (this.props.height - height) / 2, proposal: this.props },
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
