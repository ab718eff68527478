import { check } from '../../errors/check.js';
import { type Size, sameSize } from '../../geometry/point.js';
import type { Rect } from '../../geometry/rect.js';
import type { DrawnView, DrawnViews } from '../../graphics/drawn-views.js';
import { toGuide } from '../../layout/alignment.js';
import { type Proposal, proposalRule, UNSPECIFIED } from '../../layout/proposal.js';
import { foregroundKey, SchemeStyle } from '../../styles/style.js';
import { Element } from '../../tree/element.js';
import { ProviderNode } from '../../tree/provider-node.js';
import type { View } from '../view.js';
import { paintOf, type Shading } from './shading.js';

/** One of a canvas's `symbols`, ready to be drawn. */
export class ResolvedSymbol {
  /** @internal */
  constructor(/** @internal */ readonly drawn: DrawnView) {}

  /** Its ideal size. */
  get size(): Size {
    return { ...this.drawn.size };
  }
}

/** A text, an image or an icon, ready to be measured and drawn. */
export class ResolvedView {
  /** The paint of an icon, a template image, and text that has none of its own. With null, it is inherited. */
  shading: Shading | null = null;
  private ideal: DrawnView | undefined;

  /** @internal */
  constructor(
    private readonly view: View,
    private readonly views: DrawnViews,
    /** @internal Whether it is laid out in a rectangle, as text and tiles are, rather than stretched over it. */
    readonly isLaidOut: boolean,
  ) {}

  /** Its ideal size. An image has none until it has loaded, and the canvas is then drawn again. */
  get size(): Size {
    return { ...this.offered(UNSPECIFIED).size };
  }

  /** The size that it takes when it is offered this one. */
  measure(size: Proposal): Size {
    return { ...this.offered(check('resolved.measure', 'the size', size, proposalRule)).size };
  }

  /** How far below its top the first baseline lies, when it is offered this size. */
  firstBaseline(size: Proposal = UNSPECIFIED): number {
    return this.baseline('firstTextBaseline', size);
  }

  /** How far below its top the last baseline lies, when it is offered this size. */
  lastBaseline(size: Proposal = UNSPECIFIED): number {
    return this.baseline('lastTextBaseline', size);
  }

  /** @internal Laid out for a proposal, and shaded for the frame that `place` gives that size. */
  shaded(proposal: Proposal, place: (size: Size) => Rect): DrawnView {
    const plain = this.offered(proposal);
    if (this.shading === null || sameSize(plain.size, { width: 0, height: 0 })) return plain;
    const base = new SchemeStyle(paintOf('graphics.draw', this.shading, place(plain.size), this.views.owner));
    return this.views.view(
      new Element(ProviderNode, { value: { base, level: 0 } }, this.view, foregroundKey),
      proposal,
    );
  }

  private offered(proposal: Proposal): DrawnView {
    const { width = null, height = null } = proposal;
    if (proposal !== UNSPECIFIED) return this.views.view(this.view, { width, height });
    this.ideal ??= this.views.view(this.view, UNSPECIFIED);
    return this.ideal;
  }

  private baseline(name: 'firstTextBaseline' | 'lastTextBaseline', size: Proposal): number {
    const { box } = this.offered(check(`resolved.${name.replace('Text', '')}`, 'the size', size, proposalRule));
    return box.guide(toGuide(name, 'vertical'), box.placed?.proposal ?? UNSPECIFIED);
  }
}
