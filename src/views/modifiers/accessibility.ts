import { check } from '../../errors/check.js';
import { boolean, string } from '../../errors/rules.js';
import { SemanticsBox } from '../../input/semantics-box.js';
import { Identifiers } from '../../layout/identifiers.js';
import { ModifierBox } from '../../layout/modifier-box.js';
import type { View } from '../view.js';

class IdentifierBox extends ModifierBox<string> {
  protected override update(previous: string | undefined): void {
    const identifiers = this.pipeline.service(Identifiers);
    if (previous !== undefined) identifiers.delete(previous, this);
    identifiers.add(this.props, this);
  }

  protected override placeContent(): void {
    super.placeContent();
    this.frameOwner.trackFrame();
  }

  protected override release(): void {
    super.release();
    this.pipeline.service(Identifiers).delete(this.props, this);
  }
}

/** Names the view for `stage.frameOf` and for scripts. It changes nothing in the layout. */
export function accessibilityIdentifier(this: View, id: string): View {
  return this.wrap(IdentifierBox, check('accessibilityIdentifier', 'the identifier', id, string));
}

/** Sets what a screen reader calls the view. Shapes with a label count as an image. */
export function accessibilityLabel(this: View, label: string): View {
  check('accessibilityLabel', 'the label', label, string);
  return this.wrap(SemanticsBox, (inner, box) => {
    if (inner.length === 1 || inner[0]?.box === box.unmodified) return [{ ...inner[0], label }, ...inner.slice(1)];
    if (inner.some(({ onKey }) => onKey)) return [{ box, role: 'group', label }, ...inner];
    return [{ box, role: inner.length > 0 ? 'text' : 'img', label }];
  });
}

/** With true, screen readers and the keyboard pass the view by. */
export function accessibilityHidden(this: View, isHidden: boolean): View {
  check('accessibilityHidden', 'the switch', isHidden, boolean);
  return this.wrap(SemanticsBox, (inner) => (isHidden ? [] : inner));
}
