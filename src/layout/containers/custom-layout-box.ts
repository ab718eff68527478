import { check, checkOptions } from '../../errors/check.js';
import { either, finite, notNaN, oneOf, orNull, rule } from '../../errors/rules.js';
import { type CGRect, toCGRect } from '../../geometry/cg-rect.js';
import { type Point, pointRule, type Size, ZERO_SIZE } from '../../geometry/point.js';
import type { Rect } from '../../geometry/rect.js';
import { pointIn, type UnitPoint, unitPointRule } from '../../geometry/unit-point.js';
import type { Guide, ViewDimensions } from '../alignment.js';
import type { Box } from '../box.js';
import { ContainerBox } from '../container-box.js';
import type { Placement } from '../layout-node.js';
import { type LayoutValueKey, layoutValueKeyRule, layoutValuesOf } from '../layout-values.js';
import { type Axis, axisRule, type Proposal, proposalRule, UNSPECIFIED } from '../proposal.js';
import { amend, gapBetween, type Traits } from '../traits.js';

export const NAMED_PROPOSALS: Readonly<Record<'unspecified' | 'zero' | 'infinity', Proposal>> = {
  unspecified: UNSPECIFIED,
  zero: ZERO_SIZE,
  infinity: { width: Infinity, height: Infinity },
};

/** A proposal, or the name of the one that asks for the ideal size, the least or the most. */
type Offer = Partial<Proposal> | keyof typeof NAMED_PROPOSALS;

const offerRule = /* @__PURE__ */ either(proposalRule, oneOf('unspecified', 'zero', 'infinity'));

/** A child, as a custom layout sees it. A proposal that is left out asks for the ideal size. */
export interface LayoutSubview {
  /** Its `layoutPriority`. */
  readonly priority: number;
  sizeThatFits(proposal?: Offer): Size;
  dimensions(proposal?: Offer): ViewDimensions;
  /** What it has set with `.layoutValue`, or else the key's default. In Swift it is `subview[key]`. */
  layoutValue<Value>(key: LayoutValueKey<Value>): Value;
  /** The gap that a stack would leave between it and the next child. */
  spacing(next: LayoutSubview, options: { along: Axis }): number;
  /** Puts its anchor, `'topLeading'` by default, at a point. A child that is never placed is centred. */
  place(point: Point, options?: { anchor?: UnitPoint; proposal?: Offer }): void;
}

/** How a custom container sizes itself and places its children. Both functions may run more than once a layout. */
export interface LayoutDefinition<Props, Cache = void> {
  /** Works out what the two functions share. It runs again once the props or the subviews have changed. */
  makeCache?(subviews: readonly LayoutSubview[], props: Props): Cache;
  sizeThatFits(proposal: Proposal, subviews: readonly LayoutSubview[], props: Props, cache: Cache): Size;
  /** Declare `bounds: CGRect` for `midX` and the rest. */
  placeSubviews(bounds: Rect, proposal: Proposal, subviews: readonly LayoutSubview[], props: Props, cache: Cache): void;
  /** Runs in place of `makeCache` after a change. It edits the cache, or returns another. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function that only edits returns nothing
  updateCache?(cache: Cache, subviews: readonly LayoutSubview[], props: Props): Cache | void;
  /** Where a guide, such as `HorizontalAlignment.leading`, lies in the bounds. Null leaves it where it would be. */
  explicitAlignment?(
    guide: Guide,
    bounds: CGRect,
    proposal: Proposal,
    subviews: readonly LayoutSubview[],
    props: Props,
    cache: Cache,
  ): number | null;
  /** The axis along which its spacers stretch, and across which its dividers lie. */
  readonly layoutProperties?: { readonly stackOrientation?: Axis | null };
}

function toProposal(call: string, given: Offer = UNSPECIFIED): Proposal {
  check(call, 'the proposal', given, offerRule);
  const { width = null, height = null } = typeof given === 'string' ? NAMED_PROPOSALS[given] : given;
  return { width: width && Math.max(0, width), height: height && Math.max(0, height) };
}

class Subview implements LayoutSubview {
  placement: Placement | undefined;

  constructor(readonly box: Box) {}

  get priority(): number {
    return this.box.traits.priority;
  }

  sizeThatFits(proposal?: Offer): Size {
    const { width, height } = this.box.measure(toProposal('subview.sizeThatFits', proposal));
    return { width, height };
  }

  dimensions(given?: Offer): ViewDimensions {
    const proposal = toProposal('subview.dimensions', given);
    return this.box.dimensions(this.sizeThatFits(proposal), 'horizontal', proposal);
  }

  layoutValue<Value>(key: LayoutValueKey<Value>): Value {
    const values = layoutValuesOf<Value>(this.box, check('subview.layoutValue', 'the key', key, layoutValueKeyRule));
    return values.length > 0 ? values[0] : key.defaultValue;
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

  place(point: Point, options: { anchor?: UnitPoint; proposal?: Offer } = {}): void {
    const call = 'subview.place';
    const { x, y } = check(call, 'the point', point, pointRule);
    const { anchor = 'topLeading', proposal: given } = checkOptions(call, options, {
      anchor: unitPointRule,
      proposal: offerRule,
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

/** All the bits of `Traits.guides`. */
const EVERY_GUIDE = ~0;

type Definition = LayoutDefinition<unknown, unknown>;

export class CustomLayoutBox extends ContainerBox {
  private hasFailed = false;
  private knownSubviews: readonly Subview[] | undefined;
  private cache: { readonly value: unknown } | undefined;
  /** The cache from before the latest change. */
  private stale: { readonly value: unknown } | undefined;

  private get definition(): Definition {
    return this.element.subkind as Definition;
  }

  override get stackAxis(): Axis | null {
    return this.definition.layoutProperties?.stackOrientation ?? null;
  }

  /** They last as long as the cache, which may hold them. */
  private get subviews(): readonly Subview[] {
    this.knownSubviews ??= this.boxes.map((box) => new Subview(box));
    return this.knownSubviews;
  }

  /** A fault in either function stands until the layout is next invalidated. */
  private run<Result>(
    work: (definition: Definition, subviews: Subview[], cache: unknown) => Result,
  ): Result | undefined {
    if (this.hasFailed) return undefined;
    const { definition, subviews } = this;
    // Each function gets a list of its own, which it may sort.
    const result = this.runtime.attempt(this, () => {
      this.cache ??= { value: this.freshCache() };
      return work(definition, [...subviews], this.cache.value);
    });
    this.hasFailed = this.runtime.faulty.has(this);
    return result;
  }

  private freshCache(): unknown {
    const { definition, subviews, props, stale } = this;
    this.stale = undefined;
    if (!stale || !definition.updateCache) return definition.makeCache?.([...subviews], props);
    return definition.updateCache(stale.value, [...subviews], props) ?? stale.value;
  }

  protected override computeTraits(): Traits {
    const traits = super.computeTraits();
    return this.definition.explicitAlignment ? amend(traits, { guides: EVERY_GUIDE }) : traits;
  }

  protected override explicitGuide(guide: Guide, proposal: Proposal, size: Size): number | undefined {
    const own = this.run((definition, subviews, cache) => {
      const bounds = toCGRect({ x: 0, y: 0, ...size });
      const value = definition.explicitAlignment?.(
        guide,
        bounds,
        toProposal('layout', proposal),
        subviews,
        this.props,
        cache,
      );
      return check('layout', 'the result of explicitAlignment', value ?? null, orNull(finite));
    });
    // The edges and the centre never come from the children.
    return own ?? (guide.combine && super.explicitGuide(guide, proposal, size));
  }

  override remeasure(): boolean {
    this.stale = this.cache ?? this.stale;
    this.hasFailed = false;
    this.cache = this.knownSubviews = undefined;
    return super.remeasure();
  }

  protected sizeThatFits(proposal: Proposal): Size {
    const size = this.run((definition, subviews, cache) =>
      check(
        'layout',
        'the result of sizeThatFits',
        definition.sizeThatFits(toProposal('layout', proposal), subviews, this.props, cache),
        answerRule,
      ),
    );
    return size ? { width: Math.max(0, size.width), height: Math.max(0, size.height) } : ZERO_SIZE;
  }

  protected override arrange(proposal: Proposal, { width, height }: Size): readonly Placement[] {
    const bounds = toCGRect({ x: 0, y: 0, width, height });
    for (const subview of this.subviews) subview.placement = undefined;
    this.run((definition, subviews, cache) =>
      definition.placeSubviews(bounds, toProposal('layout', proposal), subviews, this.props, cache),
    );
    return this.subviews.map(({ box, placement }) => {
      if (placement) return placement;
      const own = box.measure(proposal);
      return { box, x: (width - own.width) / 2, y: (height - own.height) / 2, proposal };
    });
  }
}
