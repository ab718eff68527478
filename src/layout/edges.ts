import { oneOf, type Rule } from '../errors/rules.js';

/** One side of a view. */
export type Edge = 'top' | 'leading' | 'bottom' | 'trailing';

/** Some sides of a view. */
export type Edges = Edge | 'horizontal' | 'vertical' | 'all' | readonly (Edge | 'horizontal' | 'vertical')[];

/** A distance for each side. */
export type EdgeInsets = { readonly [Side in Edge]?: number };

export const EDGES: readonly Edge[] = ['top', 'leading', 'bottom', 'trailing'];
export const edgeRule: Rule = oneOf(...EDGES);
