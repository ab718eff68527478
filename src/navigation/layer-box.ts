import { ZStackBox } from '../layout/containers/z-stack-box.js';
import type { RootBox } from '../layout/root-box.js';
import type { Node } from '../tree/node.js';

export const rootOf = (node: Node): RootBox => (node.owner ? rootOf(node.owner) : (node as RootBox));

/** Lies over the whole stage, wherever its owner is, and yet inherits from that owner and goes with it. */
export class LayerBox extends ZStackBox {
  /** It is made only when there is something to show, which must play its transition all the same. */
  protected override get playsTransitions(): boolean {
    return !this.owner?.isFromLatestCommit;
  }

  /** Puts it in front of the other layers. */
  raise(): void {
    this.parent = rootOf(this);
    this.restack([this]);
  }

  protected override release(): void {
    super.release();
    this.restack([]);
  }

  private restack(front: LayerBox[]): void {
    const root = this.parent as RootBox;
    root.layers = [...root.layers.filter((layer) => layer !== this), ...front];
    root.markNeedsLayout();
    root.markItemsChanged();
  }
}
