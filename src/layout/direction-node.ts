import type { EnvironmentKey } from '../tree/environment.js';
import type { Node } from '../tree/node.js';
import { ProviderNode } from '../tree/provider-node.js';
import { Box } from './box.js';
import { layoutDirectionKey } from './settings.js';

/** Updates every box under a node, for a change that any of them may depend on without having read it. */
export function refreshBoxes(root: Node): void {
  root.walk((node) => {
    if (!(node instanceof Box)) return;
    node.markDirty();
    node.markNeedsLayout();
  });
}

class DirectionNode extends ProviderNode {
  protected override update(): void {
    super.update();
    this.runtime.hasRightToLeft ||= this.inner?.value === 'rightToLeft';
  }

  override environmentChanged(key: EnvironmentKey<unknown>): void {
    super.environmentChanged(key);
    refreshBoxes(this);
  }
}

/** The kind of node that sets a key. */
export const providerOf = (key: EnvironmentKey<unknown>): typeof ProviderNode =>
  key === layoutDirectionKey ? DirectionNode : ProviderNode;
