import type { Size } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import { toGuides } from '../layout/alignment.js';
import type { Box } from '../layout/box.js';
import { ZStackBox } from '../layout/containers/z-stack-box.js';
import { type Proposal, UNSPECIFIED } from '../layout/proposal.js';
import { type Children, Element } from '../tree/element.js';
import type { Environment } from '../tree/environment.js';
import { IdNode, TagNode } from '../tree/id-node.js';
import type { Node } from '../tree/node.js';
import { instantiate } from '../tree/reconcile.js';
import { sameValue } from '../tree/same-value.js';
import { type Exhibitor, OffstageBox, type OffstageProps } from './offstage-box.js';
import type { Step } from './recording.js';

/** A view that has been laid out at the origin, ready to be drawn any number of times. */
export interface DrawnView {
  readonly box: Box;
  readonly size: Size;
  readonly step: Step;
}

const drawnView = (holder: OffstageBox, box: Box, proposal: Proposal): DrawnView => ({
  box,
  size: box.measure(proposal),
  step: () => holder.drawingOf(box),
});

/** The words of a text, by which hundreds of labels are told apart without comparing each with each. */
function wordsOf(view: Element): string {
  const { props, content } = view;
  if (content instanceof Element) return wordsOf(content);
  return Array.isArray(props) ? props.map((span) => span?.text).join() : '';
}

/** The real views behind a drawing function: its symbols, and the text and images that it draws. */
export class DrawnViews implements Exhibitor {
  readonly parent = null;
  private symbols: OffstageBox | undefined;
  private readonly kept = new Map<string, OffstageBox[]>();
  private readonly used = new Set<OffstageBox>();

  constructor(
    readonly owner: Box,
    /** The function must run again. */
    readonly layoutChanged: () => void,
    /** What it drew must be painted again. */
    readonly childChanged: () => void,
    private readonly env?: Environment,
  ) {}

  locate(region: Rect): Rect {
    return region;
  }

  /** The owner walks and destroys these with its own children. */
  get nodes(): OffstageBox[] {
    return [...(this.symbols ? [this.symbols] : []), ...[...this.kept.values()].flat()];
  }

  setSymbols(content: Children): void {
    const element = this.holderOf(content, UNSPECIFIED);
    if (this.symbols) this.symbols.receive(element);
    else if (content) {
      this.symbols = instantiate(element, this.owner, this.owner.env) as OffstageBox;
      this.owner.pipeline.scheduleLayout(this.symbols);
    }
  }

  /** The first symbol with this `.tag` or `.id`. */
  symbol(id: unknown): DrawnView | null {
    const { symbols } = this;
    const isNamed = (box: Box): boolean => {
      for (let node: Node | null = box.unmodified; node && node !== symbols; node = node.owner) {
        const isIt =
          node instanceof TagNode ? sameValue(node.props, id) : node instanceof IdNode && node.element.subkind === id;
        if (isIt) return true;
      }
      return false;
    };
    const box = symbols?.boxes.find(isNamed);
    return symbols && box ? drawnView(symbols, box, UNSPECIFIED) : null;
  }

  /** Equal views share their nodes, within a run of the function and from one run to the next. */
  view(view: Element, proposal: Proposal): DrawnView {
    const element = this.holderOf(new Element(ZStackBox, toGuides(), view), proposal);
    const words = wordsOf(view);
    const alike = this.kept.get(words) ?? [];
    let holder = alike.find((one) => sameValue(one.element, element));
    if (!holder) {
      holder = instantiate(element, this.owner, this.env ?? this.owner.env) as OffstageBox;
      alike.push(holder);
      this.kept.set(words, alike);
      holder.showNow();
    }
    this.used.add(holder);
    return drawnView(holder, holder.boxes[0], proposal);
  }

  /** Destroys the views that have not been asked for since the last sweep. */
  sweep(): void {
    const { kept, used } = this;
    for (const [words, alike] of kept) {
      for (const holder of alike) if (!used.has(holder)) holder.destroy();
      const left = alike.filter((holder) => used.has(holder));
      if (left.length > 0) kept.set(words, left);
      else kept.delete(words);
    }
    used.clear();
  }

  private holderOf(content: Children, proposal: Proposal): Element<OffstageProps> {
    return new Element(OffstageBox, { proposal, exhibitor: this }, content);
  }
}
