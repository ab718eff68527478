import { check, isPlainObject } from '../../errors/check.js';
import { either, finite, rule } from '../../errors/rules.js';
import { type EdgeInsets, type Edges, edgesRule, type Sides, sidesIn, toSides } from '../../layout/edges.js';
import { hasSafeAreaKey, type SafeAreaOwner } from '../../layout/safe-area.js';
import { PaddingStep } from '../../layout/steps/padding-step.js';
import { StepsBox } from '../../layout/steps/steps-box.js';
import { withStep } from '../../shapes/chain.js';
import type { View } from '../view.js';

const DEFAULT_PADDING = 16;

const firstRule = rule(
  `a finite number, insets such as { top: 4 }, ${edgesRule.expected}`,
  either(finite, edgesRule).accepts,
);
const noSecondRule = rule("edges first, as in padding('horizontal', 8), or one amount", (value) => value === undefined);

function paddedSides(call: string, first: number | EdgeInsets | Edges = 'all', second?: number | null): Sides {
  if (Number.isFinite(first) && second === undefined) return [first, first, first, first] as Sides;
  if (typeof first === 'number' || isPlainObject(first)) check(call, 'the second argument', second, noSecondRule);
  if (isPlainObject(first)) return toSides(call, first);
  check(call, 'the first argument', first, firstRule);

  const amount = check(call, 'the amount', second ?? DEFAULT_PADDING, finite);
  return sidesIn(first as Edges).map((isPadded) => (isPadded ? amount : 0));
}

/** Adds space round the view: 16 on every side by default. A negative amount takes space away. */
export function padding(this: View, amount?: number | EdgeInsets): View;
export function padding(this: View, edges: Edges, amount?: number | null): View;
export function padding(this: View, first?: number | EdgeInsets | Edges, second?: number | null): View {
  return withStep(this, new PaddingStep(paddedSides('padding', first, second)));
}

class SafePaddingBox extends StepsBox implements SafeAreaOwner {
  get safeInsets(): Sides {
    return (this.props as PaddingStep).sides;
  }
}

/** Pads the view by shrinking its safe area, so that a scroll view or a background still runs on underneath. */
export function safeAreaPadding(this: View, amount?: number | EdgeInsets): View;
export function safeAreaPadding(this: View, edges: Edges, amount?: number | null): View;
export function safeAreaPadding(this: View, first?: number | EdgeInsets | Edges, second?: number | null): View {
  return this.environment(hasSafeAreaKey, true).wrap(
    SafePaddingBox,
    new PaddingStep(paddedSides('safeAreaPadding', first, second)),
  );
}
