import type { Children, Element } from '../tree/element.js';
import { containerFor, GroupNode, reconcileChildren } from '../tree/reconcile.js';

export type SectionPart = 'header' | 'footer';

/** What each of a section's three children is. */
export const SECTION_PARTS: readonly (SectionPart | undefined)[] = ['header', undefined, 'footer'];

/** The look that a list gives to what is in it. */
export interface CellStyle {
  /** Sets the environment of a header or a footer. */
  styleSection(content: Children, part: SectionPart): Children;
  /** The modifiers that go round each row, header or footer, as a chain that ends in an element without content. */
  frameCell(part: SectionPart | undefined): Element;
}

/** Its content is its header, its rows and its footer. Only a lazy container tells them apart. */
export class SectionNode extends GroupNode<null> {
  protected override updateContent(): void {
    const container = containerFor(this);
    const style = container.lazily && (container.props as { style?: CellStyle }).style;
    const content = (this.element.content as readonly Children[]).map((child, slot) => {
      const part = SECTION_PARTS[slot];
      return part && child && style ? style.styleSection(child, part) : child;
    });
    reconcileChildren(this, content, this.env);
  }
}
