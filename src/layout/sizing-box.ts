import type { Box } from './box.js';
import { ModifierBox } from './modifier-box.js';
import type { Traits } from './traits.js';

/** A modifier with a frame of its own, apart from its child's. */
export abstract class SizingBox<Props> extends ModifierBox<Props> {
  override get frameOwner(): Box {
    return this;
  }

  protected override computeTraits(): Traits {
    const { traits } = this.child;
    return traits.priority === 0 ? traits : { ...traits, priority: 0 };
  }
}
