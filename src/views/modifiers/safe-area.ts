import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { either, finite, listOf, oneOf, orNull } from '../../errors/rules.js';
import {
  anyGuideRule,
  type HorizontalAlignment,
  horizontalRule,
  toGuides,
  type VerticalAlignment,
  verticalRule,
} from '../../layout/alignment.js';
import { InsetBox } from '../../layout/containers/inset-box.js';
import { EDGES, type Edges, edgeRule, edgesRule, sidesIn } from '../../layout/edges.js';
import { hasSafeAreaKey, SafeAreaIgnoringBox } from '../../layout/safe-area.js';
import { splitArguments } from '../arguments.js';
import type { Content, View } from '../view.js';

/** The side that the bar lies along, where along it, and its gap to the content: 8 between plain views. */
type InsetOptions = { spacing?: number | null } & (
  | { edge: 'top' | 'bottom'; alignment?: HorizontalAlignment }
  | { edge: 'leading' | 'trailing'; alignment?: VerticalAlignment }
);

/** Puts a bar along one side, and shrinks the safe area by its length. A scroll view still runs on beneath it. */
export function safeAreaInset(this: View, options: InsetOptions, ...content: Content[]): View;
export function safeAreaInset(this: View, ...parts: unknown[]): View {
  const call = 'safeAreaInset';
  const rules = { edge: edgeRule, alignment: anyGuideRule, spacing: orNull(finite) };
  const [{ edge, alignment = 'center', spacing }, content] = splitArguments<InsetOptions>(call, parts, rules, ['edge']);
  const side = EDGES.indexOf(edge);
  check(call, 'alignment', alignment, side % 2 ? verticalRule : horizontalRule);
  const guides = toGuides({ horizontal: alignment as HorizontalAlignment, vertical: alignment as VerticalAlignment });
  return this.environment(hasSafeAreaKey, true).wrap(InsetBox, { guides, content, side, spacing });
}

/** A stage has no keyboard, so every inset belongs to its container. */
type SafeAreaRegion = 'all' | 'container' | 'keyboard';

const regionRule = oneOf('all', 'container', 'keyboard');
const regionsRule = either(regionRule, listOf(regionRule));

/** Lets the view grow past the safe area where it touches its boundary: on all sides by default. */
export function ignoresSafeArea(this: View, options?: { edges?: Edges }): View;
export function ignoresSafeArea(
  this: View,
  regions: SafeAreaRegion | readonly SafeAreaRegion[],
  options?: { edges?: Edges },
): View;
export function ignoresSafeArea(this: View, ...parts: unknown[]): View {
  const call = 'ignoresSafeArea';
  const [regions = 'all', options = {}] = isPlainObject(parts[0]) ? ['all', parts[0]] : parts;
  const { edges = 'all' } = checkOptions(call, options as { edges?: Edges }, { edges: edgesRule });
  const named = [check(call, 'the regions', regions, regionsRule)].flat();
  return this.wrap(SafeAreaIgnoringBox, sidesIn(named.some((name) => name !== 'keyboard') ? edges : []));
}

/**
 * Lets the view grow past the safe area on these sides.
 * @deprecated Use `ignoresSafeArea({ edges })`.
 */
export function edgesIgnoringSafeArea(this: View, edges: Edges): View {
  return this.ignoresSafeArea({ edges: check('edgesIgnoringSafeArea', 'the edges', edges, edgesRule) });
}
