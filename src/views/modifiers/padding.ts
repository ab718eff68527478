import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { either, finite, listOf, oneOf, rule } from '../../errors/rules.js';
import type { Size } from '../../geometry/point.js';
import { EDGES, type Edge, type EdgeInsets, type Edges } from '../../layout/edges.js';
import type { Placement } from '../../layout/layout-node.js';
import type { Proposal } from '../../layout/proposal.js';
import { SizingBox } from '../../layout/sizing-box.js';
import { amend, PLAIN_EDGE, type Traits } from '../../layout/traits.js';
import type { View } from '../view.js';

const DEFAULT_PADDING = 16;

class PaddingBox extends SizingBox<Required<EdgeInsets>> {
  private inner({ width, height }: Proposal): Proposal {
    const { top, leading, bottom, trailing } = this.props;
    return {
      width: width === null ? null : Math.max(0, width - leading - trailing),
      height: height === null ? null : Math.max(0, height - top - bottom),
    };
  }

  protected override sizeThatFits(proposal: Proposal): Size {
    const { top, leading, bottom, trailing } = this.props;
    const { width, height } = this.child.measure(this.inner(proposal));
    return { width: Math.max(0, width + leading + trailing), height: Math.max(0, height + top + bottom) };
  }

  protected override arrange(proposal: Proposal): readonly Placement[] {
    return [{ box: this.child, x: this.props.leading, y: this.props.top, proposal: this.inner(proposal) }];
  }

  protected override computeTraits(): Traits {
    const padded = EDGES.filter((edge) => this.props[edge] !== 0);
    return amend(super.computeTraits(), Object.fromEntries(padded.map((edge) => [edge, PLAIN_EDGE])));
  }
}

const sideRule = oneOf(...EDGES, 'horizontal', 'vertical', 'all');
const edgesRule = rule(
  `a finite number, insets such as { top: 4 }, ${sideRule.expected}, or an array of those names`,
  either(finite, sideRule, listOf(sideRule)).accepts,
);
const noSecondRule = rule("edges first, as in padding('horizontal', 8), or one amount", (value) => value === undefined);
const INSET_RULES = { top: finite, leading: finite, bottom: finite, trailing: finite };

/** Adds space round the view: 16 on every side by default. A negative amount takes space away. */
export function padding(this: View, amount?: number | EdgeInsets): View;
export function padding(this: View, edges: Edges, amount?: number): View;
export function padding(this: View, first: number | EdgeInsets | Edges = 'all', second?: number): View {
  if (typeof first === 'number' || isPlainObject(first)) check('padding', 'the second argument', second, noSecondRule);
  if (isPlainObject(first)) {
    const {
      top = 0,
      leading = 0,
      bottom = 0,
      trailing = 0,
    } = checkOptions('padding', first as EdgeInsets, INSET_RULES);
    return this.wrap(PaddingBox, { top, leading, bottom, trailing });
  }
  check('padding', 'the first argument', first, edgesRule);
  const given = second === undefined ? DEFAULT_PADDING : second;
  const amount = typeof first === 'number' ? first : check('padding', 'the amount', given, finite);
  const named: unknown[] = typeof first === 'number' ? ['all'] : [first].flat();
  const inset = (edge: Edge, axis: string): number =>
    [edge, axis, 'all'].some((name) => named.includes(name)) ? amount : 0;
  return this.wrap(PaddingBox, {
    top: inset('top', 'vertical'),
    leading: inset('leading', 'horizontal'),
    bottom: inset('bottom', 'vertical'),
    trailing: inset('trailing', 'horizontal'),
  });
}
