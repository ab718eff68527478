import type { Box } from '../layout/box.js';
import { ModifierBox } from '../layout/modifier-box.js';
import { type Described, type Semantics, SemanticsTree } from './semantics.js';

type Describe = (inner: Semantics[], box: Box) => Semantics[];

/** Changes what its content means to assistive technology, by the function that is its props. */
export class SemanticsBox extends ModifierBox<Describe> implements Described {
  describe(inner: Semantics[]): Semantics[] {
    return this.props(inner, this);
  }

  protected override update(): void {
    this.pipeline.service(SemanticsTree).add(this);
  }

  protected override release(): void {
    super.release();
    this.pipeline.service(SemanticsTree).delete(this);
  }
}
