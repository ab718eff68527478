import { BodyNode } from '../../tree/body-node.js';
import type { Children } from '../../tree/element.js';
import { sameValue } from '../../tree/same-value.js';
import type { Box } from '../box.js';
import type { ModifierBox } from '../modifier-box.js';
import type { Observer, Pipeline } from '../pipeline.js';
import { PreferenceStore, type Reducer } from './preference-store.js';

/** The one view of an overlay or a background, built from a preference of the view that it lies on. Its subkind is the key. */
export class PreferenceNode extends BodyNode<(value: unknown) => Children> implements Observer {
  private latest: { readonly value: unknown } | undefined;

  private get pipeline(): Pipeline {
    return this.runtime as Pipeline;
  }

  protected body(): Children {
    this.pipeline.observers.add(this);
    return this.latest && this.props(this.latest.value);
  }

  observe(): void {
    const layer = (this.owner as Box).parent as ModifierBox;
    if (!layer.placed) return;
    const value = this.pipeline.service(PreferenceStore).valueIn(layer.child, this.element.subkind as Reducer);
    if (this.latest && sameValue(value, this.latest.value)) return;
    this.latest = { value };
    this.runtime.departures.refresh(this);
  }

  protected override release(): void {
    super.release();
    this.pipeline.observers.delete(this);
  }
}
