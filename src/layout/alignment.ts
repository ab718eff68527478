import { check } from '../errors/check.js';
import { callback, either, finite, oneOf, type Rule, rule } from '../errors/rules.js';
import type { Size } from '../geometry/point.js';
import type { Axis } from './proposal.js';

/** A view's size and guides, as an alignment closure sees them. */
export interface ViewDimensions extends Size {
  /** The guide's explicit value, or else its default. */
  guide(alignment: HorizontalAlignment | VerticalAlignment): number;
  /** The guide's explicit value, or null. */
  explicit(alignment: HorizontalAlignment | VerticalAlignment): number | null;
}

export const BASELINE_BIT = 1;
export const CUSTOM_BIT = 2;

/** A line that views are aligned on. */
export class Guide<On extends Axis = Axis> {
  /** @internal */
  constructor(
    readonly axis: On,
    /** @internal Which of a box's `traits.guides` says that it may have an explicit value. */
    readonly bit: number,
    /** @internal A fraction of the view's length, or a function of its dimensions. */
    readonly fallback: number | ((dimensions: ViewDimensions) => number),
    /** @internal How a container sums up its children's explicit values. The edges and centres do not rise. */
    readonly combine?: (values: number[]) => number,
  ) {}
}

const HORIZONTAL = {
  leading: new Guide('horizontal', 4, 0),
  center: new Guide('horizontal', 8, 0.5),
  trailing: new Guide('horizontal', 16, 1),
};
const VERTICAL = {
  top: new Guide('vertical', 32, 0),
  center: new Guide('vertical', 64, 0.5),
  bottom: new Guide('vertical', 128, 1),
  firstTextBaseline: new Guide('vertical', BASELINE_BIT, 1, (values) => values.reduce((a, b) => Math.min(a, b))),
  lastTextBaseline: new Guide('vertical', BASELINE_BIT, 1, (values) => values.reduce((a, b) => Math.max(a, b))),
};

export const FIRST_BASELINE: Guide = VERTICAL.firstTextBaseline;

/** A vertical line to align on: a name, or a custom guide. */
export type HorizontalAlignment = 'leading' | 'center' | 'trailing' | Guide<'horizontal'>;
/** A horizontal line to align on: a name, or a custom guide. */
export type VerticalAlignment =
  'top' | 'center' | 'bottom' | 'firstTextBaseline' | 'lastTextBaseline' | Guide<'vertical'>;

/** Makes custom guides. `center` names the centre where a bare `'center'` could mean either axis. */
export interface GuideFactory<On extends Axis> {
  (defaultValue: (dimensions: ViewDimensions) => number): Guide<On>;
  readonly center: Guide<On>;
}

/** The factory, with every built-in guide of its axis as a member. */
type WithGuides<On extends Axis, Name extends string> = GuideFactory<On> & { readonly [Each in Name]: Guide<On> };

function guideFactory<On extends Axis, Guides extends { center: Guide<On> }>(
  call: string,
  guides: Guides,
): GuideFactory<On> & Guides {
  const custom = (defaultValue: (dimensions: ViewDimensions) => number): Guide<On> => {
    check(call, 'the default value', defaultValue, callback);
    return new Guide(
      guides.center.axis,
      CUSTOM_BIT,
      (dimensions) => check(call, 'the result of the default value', defaultValue(dimensions), finite),
      (values) => values.reduce((a, b) => a + b) / values.length,
    );
  };
  return Object.assign(custom, guides);
}

/** Makes a custom horizontal guide from its default value. */
export const HorizontalAlignment: WithGuides<'horizontal', 'leading' | 'trailing'> = /* @__PURE__ */ guideFactory(
  'HorizontalAlignment',
  HORIZONTAL,
);
/** Makes a custom vertical guide from its default value. */
export const VerticalAlignment: WithGuides<'vertical', 'top' | 'bottom' | 'firstTextBaseline' | 'lastTextBaseline'> =
  /* @__PURE__ */ guideFactory('VerticalAlignment', VERTICAL);

export interface GuidePair {
  readonly horizontal: Guide;
  readonly vertical: Guide;
}

const pair = (horizontal: keyof typeof HORIZONTAL, vertical: keyof typeof VERTICAL): GuidePair => ({
  horizontal: HORIZONTAL[horizontal],
  vertical: VERTICAL[vertical],
});

const PAIRS = {
  topLeading: pair('leading', 'top'),
  top: pair('center', 'top'),
  topTrailing: pair('trailing', 'top'),
  leading: pair('leading', 'center'),
  center: pair('center', 'center'),
  trailing: pair('trailing', 'center'),
  bottomLeading: pair('leading', 'bottom'),
  bottom: pair('center', 'bottom'),
  bottomTrailing: pair('trailing', 'bottom'),
  leadingFirstTextBaseline: pair('leading', 'firstTextBaseline'),
  centerFirstTextBaseline: pair('center', 'firstTextBaseline'),
  trailingFirstTextBaseline: pair('trailing', 'firstTextBaseline'),
  leadingLastTextBaseline: pair('leading', 'lastTextBaseline'),
  centerLastTextBaseline: pair('center', 'lastTextBaseline'),
  trailingLastTextBaseline: pair('trailing', 'lastTextBaseline'),
};

/** An alignment on both axes: a name, or a guide for each. */
export type Alignment = keyof typeof PAIRS | { horizontal: HorizontalAlignment; vertical: VerticalAlignment };

/** `axis` settles what `'center'` means. */
export function toGuide(alignment: HorizontalAlignment | VerticalAlignment, axis: Axis): Guide {
  if (typeof alignment !== 'string') return alignment;
  const [own, other]: Record<string, Guide>[] = axis === 'horizontal' ? [HORIZONTAL, VERTICAL] : [VERTICAL, HORIZONTAL];
  return own[alignment] ?? other[alignment];
}

export const toGuides = (alignment: Alignment = 'center'): GuidePair =>
  typeof alignment === 'string'
    ? PAIRS[alignment]
    : { horizontal: toGuide(alignment.horizontal, 'horizontal'), vertical: toGuide(alignment.vertical, 'vertical') };

const guideRule = (axis: Axis, names: object): Rule =>
  either(
    oneOf(...Object.keys(names)),
    rule(`a custom ${axis} guide`, (value) => value instanceof Guide && value.axis === axis),
  );

export const horizontalRule: Rule = guideRule('horizontal', HORIZONTAL);
export const verticalRule: Rule = guideRule('vertical', VERTICAL);
export const anyGuideRule: Rule = either(horizontalRule, verticalRule);
export const alignmentRule: Rule = either(
  oneOf(...Object.keys(PAIRS)),
  rule('{ horizontal, vertical }', (value) => {
    const { horizontal, vertical } = (value ?? {}) as Partial<GuidePair>;
    return horizontalRule.accepts(horizontal) && verticalRule.accepts(vertical);
  }),
);
