import type { Size } from '../geometry/point.js';
import type { Element, Role } from '../tree/element.js';
import type { Environment } from '../tree/environment.js';
import { instantiate } from '../tree/reconcile.js';
import type { Guide } from './alignment.js';
import { Box } from './box.js';
import type { Placement } from './layout-node.js';
import type { Axis, Proposal } from './proposal.js';
import type { Traits } from './traits.js';
import type { TransitionRecipe } from './transition-recipe.js';

/** A box round exactly one child. As it stands, it changes nothing. */
export class ModifierBox<Props = unknown> extends Box<Props> {
  static override readonly role: Role = 'wrapper';

  child!: Box;

  override get boxes(): readonly Box[] {
    return [this.child];
  }

  override get stackAxis(): Axis | null {
    return this.parent?.stackAxis ?? null;
  }

  override get zIndex(): number {
    return this.child.zIndex;
  }

  override get transition(): TransitionRecipe | null {
    return this.child.transition;
  }

  override get unmodified(): Box {
    return this.child.unmodified;
  }

  override get frameOwner(): Box {
    return this.child.frameOwner;
  }

  override get declared(): Box {
    return this.child.wrapper === this ? this.child.declared : this;
  }

  /** Read once, when the child is made. */
  protected get contentEnvironment(): Environment {
    return this.env;
  }

  adopt(child: Box): this {
    this.child = child;
    child.parent = this;
    return this;
  }

  /** Without content, its child is a member of a group, and is kept up to date by that group. */
  protected override updateContent(): void {
    const content = this.element.content as Element | undefined;
    if (!content) return;
    if (this.child) this.child.receive(content);
    else this.children = [this.adopt(instantiate(content, this, this.contentEnvironment) as Box).child];
  }

  protected sizeThatFits(proposal: Proposal): Size {
    return this.child.measure(proposal);
  }

  protected override arrange(proposal: Proposal, _size: Size): readonly Placement[] {
    return [{ box: this.child, x: 0, y: 0, proposal }];
  }

  protected override explicitGuide(guide: Guide, proposal: Proposal, size: Size): number | undefined {
    const placement = this.arrange(proposal, size)[0];
    const value = this.child.explicit(guide, placement.proposal);
    return value === undefined ? undefined : value + (guide.axis === 'horizontal' ? placement.x : placement.y);
  }

  protected override computeTraits(): Traits {
    return this.child.traits;
  }
}
