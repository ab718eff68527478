import type { Element } from '../tree/element.js';
import type { Node } from '../tree/node.js';
import { GroupNode, instantiate } from '../tree/reconcile.js';

/**
 * Keeps the element that is its props alive beside its content. As a sibling that would count as a row of a lazy
 * container, and be built only while it was in sight.
 */
export class CompanionNode extends GroupNode<Element> {
  private companion: Node | undefined;

  protected override update(): void {
    if (this.companion) this.companion.receive(this.props);
    else this.companion = instantiate(this.props, this, this.env);
  }

  override walk(visit: (node: Node) => void): void {
    super.walk(visit);
    this.companion?.walk(visit);
  }

  protected override release(): void {
    this.companion?.destroy();
  }
}
