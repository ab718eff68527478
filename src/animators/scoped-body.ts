import type { Box } from '../layout/box.js';
import { ModifierBox } from '../layout/modifier-box.js';
import { amend, type Traits } from '../layout/traits.js';
import type { Update } from '../state/transaction.js';
import type { Node } from '../tree/node.js';
import { ScopeNode } from '../tree/scope-node.js';

/** Gives its content the transaction from outside the scope above it that has the same props. */
export class ScopeEndNode extends ScopeNode {
  override resolve(): Update {
    let start: Node | null = this.owner;
    while (start && start.props !== this.props) start = start.owner;
    return (start ?? this).env.scope.resolve();
  }
}

/** Hides its content's transaction from the offsets round it, which would otherwise leave their move to the content. */
export class ScopeEndBox extends ModifierBox<null> {
  override get unmodified(): Box {
    return this;
  }

  override get traits(): Traits {
    return amend(super.traits, { isScoped: false });
  }
}
