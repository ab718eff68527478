import { LateModule } from '../../loading/late-module.js';
import { lateCodeFor } from '../../tree/late-code.js';
import type { Node } from '../../tree/node.js';
import { GroupNode, instantiate } from '../../tree/reconcile.js';
import type { View } from '../view.js';
import type { SheetProps } from './sheet-node.js';

/** A page sends for the sheet when it first shows a view that may present one. */
export const sheets: LateModule<typeof import('./sheet-node.js')> = new LateModule(() => import('./sheet-node.js'));

/**
 * Keeps a sheet alive beside its content. As a sibling it would count as a row of a lazy container, and be built only
 * while it was in sight.
 */
export class SheetHolder extends GroupNode<SheetProps> {
  private sheet: Node | undefined;
  /** Whether it was closed at some time while its code was on the way. */
  private wasClosed = false;

  protected override update(): void {
    const { isPresented, item } = this.props;
    const code = lateCodeFor(this, sheets);
    if (!code) {
      this.wasClosed ||= !isPresented?.value && (item?.value ?? null) === null;
      return;
    }
    // One that was opened meanwhile starts closed, and so comes in as it would have.
    const props = this.wasClosed ? { ...this.props, isPresented: undefined, item: undefined } : this.props;
    if (this.wasClosed) this.runtime.defer(this, 'sheet', () => this.markDirty());
    this.wasClosed = false;
    const element = (this.element as View).make(code.SheetNode, props);
    if (this.sheet) this.sheet.receive(element);
    else this.sheet = instantiate(element, this, this.env);
  }

  override walk(visit: (node: Node) => void): void {
    super.walk(visit);
    this.sheet?.walk(visit);
  }

  protected override release(): void {
    this.sheet?.destroy();
  }
}
