import { either, listOf, notNaN, oneOf, type Rule, rule } from '../errors/rules.js';
import type { Size } from '../geometry/point.js';

/** The size a parent offers. On each axis, null asks for the ideal size, 0 for the least and Infinity for the most. */
export interface Proposal {
  readonly width: number | null;
  readonly height: number | null;
}

/** A direction of layout or scrolling. */
export type Axis = 'horizontal' | 'vertical';

export const axisRule: Rule = oneOf('horizontal', 'vertical');
export const axesRule: Rule = either(axisRule, listOf(axisRule));

export const UNSPECIFIED: Proposal = { width: null, height: null };

/** What a view without an ideal size answers to null. */
const DEFAULT_LENGTH = 10;

export const takeProposal = ({ width, height }: Proposal): Size => ({
  width: width ?? DEFAULT_LENGTH,
  height: height ?? DEFAULT_LENGTH,
});

/**
 * Whether a parent is only asking how small or how large a view can be. A view that proposes its final size again
 * when it places its child skips that for a probe's guides, since it would double the work at every level.
 */
export const isProbe = ({ width, height }: Proposal): boolean =>
  width === 0 || height === 0 || width === Infinity || height === Infinity;

/** A proposal with less room on each axis, down to none. */
export const reduced = ({ width, height }: Proposal, across: number, down: number): Proposal => ({
  width: width === null ? null : Math.max(0, width - across),
  height: height === null ? null : Math.max(0, height - down),
});

export const crossOf = (axis: Axis): Axis => (axis === 'horizontal' ? 'vertical' : 'horizontal');

export const along = <Length>(axis: Axis, size: { width: Length; height: Length }): Length =>
  axis === 'horizontal' ? size.width : size.height;

export const oriented = <Length>(axis: Axis, main: Length, cross: Length): { width: Length; height: Length } =>
  axis === 'horizontal' ? { width: main, height: cross } : { width: cross, height: main };

const offered = either(
  notNaN,
  rule('null', (value) => value === null || value === undefined),
);

export const proposalRule: Rule = rule(
  '{ width, height }, each a number or null',
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    offered.accepts((value as Proposal).width) &&
    offered.accepts((value as Proposal).height),
);
