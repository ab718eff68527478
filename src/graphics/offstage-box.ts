import { type Size, ZERO_SIZE } from '../geometry/point.js';
import { Box } from '../layout/box.js';
import { ContainerBox } from '../layout/container-box.js';
import type { Placement } from '../layout/layout-node.js';
import type { Proposal } from '../layout/proposal.js';
import { Group } from '../render/group.js';
import { BLANK, type Item, type Parent } from '../render/item.js';
import type { Drawable } from '../render/painter.js';

/** Whatever draws views that are not in the display list. It is the parent of their items. */
export interface Exhibitor extends Parent {
  /** One of the views has another size, or has come or gone. */
  layoutChanged(): void;
}

export interface OffstageProps {
  readonly proposal: Proposal;
  readonly exhibitor: Exhibitor;
}

/** Lays each child out at the origin, and keeps its items apart. Nothing above measures, hits or describes them. */
export class OffstageBox extends ContainerBox<OffstageProps> {
  private groups = new Map<Box, Group>();

  protected sizeThatFits(): Size {
    return ZERO_SIZE;
  }

  protected override arrange(): readonly Placement[] {
    return this.boxes.map((box) => ({ box, x: 0, y: 0, proposal: this.props.proposal }));
  }

  protected override get playsTransitions(): boolean {
    return false;
  }

  override placeAgain(): void {
    this.place(0, 0, this.props.proposal);
    this.props.exhibitor.layoutChanged();
  }

  /** Lays out and presents at once, since a drawing function cannot wait for a commit. */
  showNow(): this {
    this.place(0, 0, this.props.proposal);
    this.walk((node) => {
      if (!(node instanceof Box)) return;
      node.prepare();
      node.present();
    });
    return this;
  }

  override markItemsChanged(): void {
    this.shownValueChanged();
  }

  override present(): void {
    const before = this.groups;
    this.groups = new Map();
    for (const box of this.boxes) {
      const group = before.get(box) ?? new Group();
      const items: Item[] = [];
      box.collectItems(items);
      if (!group.parent) group.attach(this.props.exhibitor);
      group.setChildren(items);
      this.groups.set(box, group);
    }
  }

  /** A child as it is shown now. */
  drawingOf(box: Box): Drawable {
    const group = this.groups.get(box);
    group?.refresh(null);
    return group ?? BLANK;
  }
}
