import { Box } from '../layout/box.js';
import type { ModifierBox } from '../layout/modifier-box.js';
import { Element } from '../tree/element.js';
import type { Node } from '../tree/node.js';
import { LazyRow } from './lazy-row.js';
import { PIN, PinBox, type Pinned } from './pin-box.js';
import type { CellStyle, SectionPart } from './section-node.js';

/** The boxes that a lazy container puts round its members: a list's frames, and the pins of headers and footers. */
export class CellWrappers {
  pins: PinBox[] = [];
  private all: Box[] = [];
  /** For each kind of cell, its modifiers without their content, innermost first. */
  private readonly chains = new Map<SectionPart | undefined, Element[]>();

  constructor(private readonly container: Box<{ readonly pinned: Pinned; readonly style?: CellStyle }>) {}

  /** Returns the outermost box of each member that is one. */
  wrap(members: readonly Node[]): Box[] {
    const boxes: Box[] = [];
    let part: SectionPart | undefined;
    this.pins = [];
    this.all = [];
    for (const member of members) {
      if (member instanceof LazyRow) part = member.part;
      if (!(member instanceof Box)) continue;
      const box = this.chainFor(part).reduce((inner: Box, modifier) => this.around(inner, modifier), member);
      boxes.push(box);
      if (!(part && box instanceof PinBox)) continue;
      box.isPin = this.container.props.pinned[part];
      this.pins.push(box);
    }
    return boxes;
  }

  walk(visit: (node: Node) => void): void {
    for (const wrapper of this.all) wrapper.walk(visit);
  }

  private around(inner: Box, modifier: Element): Box {
    const { container } = this;
    inner.wrapper ??= (new modifier.kind() as ModifierBox).adopt(inner).mount(modifier, container, container.env);
    this.all.push(inner.wrapper);
    return inner.wrapper;
  }

  private chainFor(part: SectionPart | undefined): Element[] {
    let chain = this.chains.get(part);
    if (chain) return chain;
    chain = part ? [new Element(PinBox, null, undefined, PIN)] : [];
    for (let link = this.container.props.style?.frameCell(part); link?.content; link = link.content as Element)
      chain.unshift(new Element(link.kind, link.props, undefined, link.subkind));
    this.chains.set(part, chain);
    return chain;
  }
}
