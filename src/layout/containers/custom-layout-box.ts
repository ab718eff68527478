import { check, checkOptions } from '../../errors/check.js';
import { notNaN, rule } from '../../errors/rules.js';
import { type Point, pointRule, type Size, ZERO_SIZE } from '../../geometry/point.js';
import type { Rect } from '../../geometry/rect.js';
import { pointIn, type UnitPoint, unitPointRule } from '../../geometry/unit-point.js';
import type { ViewDimensions } from '../alignment.js';
import type { Box } from '../box.js';
import { ContainerBox } from '../container-box.js';
import type { Placement } from '../layout-node.js';
import { type Axis, axisRule, type Proposal, proposalRule, UNSPECIFIED } from '../proposal.js';
import { gapBetween } from '../traits.js';

/** A child, as a custom layout sees it. A proposal that is left out asks for the ideal size. */
export interface LayoutSubview {
  /** Its `layoutPriority`. */
  readonly priority: number;
  sizeThatFits(proposal?: Partial<Proposal>): Size;
  dimensions(proposal?: Partial<Proposal>): ViewDimensions;
  /** The gap that a stack would leave between it and the next child. */
  spacing(next: LayoutSubview, options: { along: Axis }): number;
  /** Puts its anchor, `'topLeading'` by default, at a point. A child that is never placed is centred. */
  place(point: Point, options?: { anchor?: UnitPoint; proposal?: Partial<Proposal> }): void;
}

/** How a custom container sizes itself and places its children. Both functions may run more than once a layout. */
export interface LayoutDefinition<Props> {
  sizeThatFits(proposal: Proposal, subviews: readonly LayoutSubview[], props: Props): Size;
  placeSubviews(bounds: Rect, proposal: Proposal, subviews: readonly LayoutSubview[], props: Props): void;
}

function toProposal(call: string, given: Partial<Proposal> = UNSPECIFIED): Proposal {
  const { width = null, height = null } = check(call, 'the proposal', given, proposalRule);
  return { width: width && Math.max(0, width), height: height && Math.max(0, height) };
}

class Subview implements LayoutSubview {
  placement: Placement | undefined;

  constructor(readonly box: Box) {}

  get priority(): number {
    return this.box.traits.priority;
  }

  sizeThatFits(proposal?: Partial<Proposal>): Size {
    const { width, height } = this.box.measure(toProposal('subview.sizeThatFits', proposal));
    return { width, height };
  }

  dimensions(given?: Partial<Proposal>): ViewDimensions {
    const proposal = toProposal('subview.dimensions', given);
    return this.box.dimensions(this.sizeThatFits(proposal), 'horizontal', proposal);
  }

  spacing(next: LayoutSubview, options: { along: Axis }): number {
    const { along } = checkOptions('subview.spacing', options, { along: axisRule }, ['along']);
    const other = check(
      'subview.spacing',
      'the next subview',
      next as Subview,
      rule('a subview', (value) => value instanceof Subview),
    );
    return gapBetween(this.box.traits, other.box.traits, along);
  }

  place(point: Point, options: { anchor?: UnitPoint; proposal?: Partial<Proposal> } = {}): void {
    const call = 'subview.place';
    const { x, y } = check(call, 'the point', point, pointRule);
    const { anchor = 'topLeading', proposal: given } = checkOptions(call, options, {
      anchor: unitPointRule,
      proposal: proposalRule,
    });
    const proposal = toProposal(call, given);
    const own = pointIn({ ...this.box.measure(proposal), x: 0, y: 0 }, anchor);
    this.placement = { box: this.box, x: x - (own.x || 0), y: y - (own.y || 0), proposal };
  }
}

const answerRule = rule(
  '{ width, height } with numbers. Remember that a proposed length may be null',
  (value) => notNaN.accepts((value as Size | undefined)?.width) && notNaN.accepts((value as Size).height),
);

export class CustomLayoutBox extends ContainerBox {
  private hasFailed = false;

  /** A fault in either function stands until the layout is next invalidated. */
  private run<Result>(work: (definition: LayoutDefinition<unknown>) => Result): Result | undefined {
    if (this.hasFailed) return undefined;
    const result = this.runtime.attempt(this, () => work(this.element.subkind as LayoutDefinition<unknown>));
    this.hasFailed = this.runtime.faulty.has(this);
    return result;
  }

  override remeasure(): boolean {
    this.hasFailed = false;
    return super.remeasure();
  }

  protected sizeThatFits(proposal: Proposal): Size {
    const subviews = this.boxes.map((box) => new Subview(box));
    const size = this.run((definition) =>
      check(
        'layout',
        'the result of sizeThatFits',
        definition.sizeThatFits(toProposal('layout', proposal), subviews, this.props),
        answerRule,
      ),
    );
    return size ? { width: Math.max(0, size.width), height: Math.max(0, size.height) } : ZERO_SIZE;
  }

  protected override arrange(proposal: Proposal, { width, height }: Size): readonly Placement[] {
    const subviews = this.boxes.map((box) => new Subview(box));
    this.run((definition) =>
      definition.placeSubviews({ x: 0, y: 0, width, height }, toProposal('layout', proposal), subviews, this.props),
    );
    return subviews.map(({ box, placement }) => {
      if (placement) return placement;
      const own = box.measure(proposal);
      return { box, x: (width - own.width) / 2, y: (height - own.height) / 2, proposal };
    });
  }
}
