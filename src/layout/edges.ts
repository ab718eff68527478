import { checkOptions, isPlainObject } from '../errors/check.js';
import { either, finite, listOf, nonNegative, oneOf, type Rule, rule } from '../errors/rules.js';

/** One side of a view. */
export type Edge = 'top' | 'leading' | 'bottom' | 'trailing';

/** Some sides of a view. */
export type Edges = Edge | 'horizontal' | 'vertical' | 'all' | readonly (Edge | 'horizontal' | 'vertical' | 'all')[];

/** A distance for each side. */
export type EdgeInsets = { readonly [Side in Edge]?: number };

export const EDGES: readonly Edge[] = ['top', 'leading', 'bottom', 'trailing'];
export const edgeRule: Rule = oneOf(...EDGES);

export const safeAreaInsetsRule: Rule = rule(
  '{ top, leading, bottom, trailing }, each left out or a finite number, 0 or more',
  (value) =>
    isPlainObject(value) &&
    Object.entries(value).every(([edge, inset = 0]) => edgeRule.accepts(edge) && nonNegative.accepts(inset)),
);

const sideRule = oneOf(...EDGES, 'horizontal', 'vertical', 'all');

export const edgesRule: Rule = rule(
  `${sideRule.expected}, or an array of those names`,
  either(sideRule, listOf(sideRule)).accepts,
);

/** Something for each side, in the order of `EDGES`. */
export type Sides<Each = number> = readonly Each[];

export function sidesIn(edges: Edges): Sides<boolean> {
  const named: string[] = [edges].flat();
  return EDGES.map((edge, side) =>
    [edge, side % 2 ? 'horizontal' : 'vertical', 'all'].some((name) => named.includes(name)),
  );
}

export const toInsets = ([top, leading, bottom, trailing]: Sides): Required<EdgeInsets> => ({
  top,
  leading,
  bottom,
  trailing,
});

export function toSides(call: string, insets: EdgeInsets): Sides {
  checkOptions(call, insets, { top: finite, leading: finite, bottom: finite, trailing: finite });
  return EDGES.map((edge) => insets[edge] ?? 0);
}

/** Turns leading and trailing into left and right, or back. */
export const swapSides = <Each>(sides: Sides<Each>, isRightToLeft: boolean): Sides<Each> =>
  isRightToLeft ? [sides[0], sides[3], sides[2], sides[1]] : sides;
