import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { boolean, either, finite, listOf, oneOf, orNull, rule } from '../../errors/rules.js';
import { type UnitPoint, unitPointRule } from '../../geometry/unit-point.js';
import { type EdgeInsets, type Edges, edgesRule, sidesIn, toSides } from '../../layout/edges.js';
import { type Axis, axisRule } from '../../layout/proposal.js';
import {
  type ScrollBehavior,
  type ScrollGeometry,
  type ScrollSetting,
  scrollSettingsKey,
} from '../../scrolling/scroll-settings.js';
import { TargetLayoutBox } from '../../scrolling/target-layout-box.js';
import { type State, stateRule } from '../../state/state.js';
import type { EnvironmentReader } from '../../tree/environment.js';
import { ProviderNode } from '../../tree/provider-node.js';
import { watcherArguments } from '../arguments.js';
import type { ScrollPosition } from '../scrolling/scroll-position.js';
import type { View } from '../view.js';

type AxesOption = { axes?: Axis | readonly Axis[] };
type AnchorOption = { anchor?: UnitPoint | null };
type MarginOptions = { for?: 'automatic' | 'scrollContent' | 'scrollIndicators' };

const axesRules = { axes: either(axisRule, listOf(axisRule)) };
const anchor = orNull(unitPointRule);
const behaviorRule = rule(
  "'paging', 'viewAligned', a ScrollTargetBehavior or { updateTarget }",
  (value) =>
    value === 'paging' ||
    value === 'viewAligned' ||
    ['updateTarget', 'limitBehavior'].some((key) => key in Object(value)),
);
const positionRule = rule(
  'a State of a ScrollPosition(), or { id: state }',
  (value) => stateRule.accepts(value) && 'place' in Object((value as State<unknown>).value),
);

const derive = (setting: ScrollSetting, outer: EnvironmentReader): ScrollSetting[] => [
  ...outer.read(scrollSettingsKey),
  setting,
];

const set = (view: View, value: ScrollSetting): View => view.wrap(ProviderNode, { value, derive }, scrollSettingsKey);

/** Brings scrolling to rest on a page, on a child of the `scrollTargetLayout`, or where `updateTarget` says. */
export function scrollTargetBehavior(this: View, behavior: ScrollBehavior): View {
  return set(this, { behavior: check('scrollTargetBehavior', 'the behaviour', behavior, behaviorRule) });
}

/** Makes this container's children the views that `'viewAligned'` stops at and `scrollPosition` names. */
export function scrollTargetLayout(this: View, options: { isEnabled?: boolean } = {}): View {
  return this.wrap(
    TargetLayoutBox,
    checkOptions('scrollTargetLayout', options, { isEnabled: boolean }).isEnabled ?? true,
  );
}

/** Binds a state to the view at the anchor. Writing it scrolls there, and the user's scrolling writes it. */
export function scrollPosition<Id>(this: View, options: { id: State<Id> } & AnchorOption): View;
export function scrollPosition(this: View, position: State<ScrollPosition>, options?: AnchorOption): View;
export function scrollPosition(this: View, first: object, options: AnchorOption = {}): View {
  const call = 'scrollPosition';
  const position = isPlainObject(first)
    ? checkOptions(call, first, { id: stateRule, anchor }, ['id'])
    : { whole: check(call, 'the position', first, positionRule), ...checkOptions(call, options, { anchor }) };
  return set(this, { position } as ScrollSetting);
}

/** Where a scroll view starts, what it keeps to as sizes change, and where short content lies: all three by default. */
export function defaultScrollAnchor(
  this: View,
  point: UnitPoint | null,
  options: { for?: 'initialOffset' | 'sizeChanges' | 'alignment' } = {},
): View {
  const call = 'defaultScrollAnchor';
  checkOptions(call, options, { for: oneOf('initialOffset', 'sizeChanges', 'alignment') });
  return set(this, { anchor: check(call, 'the anchor', point, anchor), ...options });
}

type Read<Value> = (geometry: ScrollGeometry) => Value;
type Action<Value> = (oldValue: Value, newValue: Value) => void;

/**
 * Reads a value from the scroll view's geometry, and runs `action` when it appears and whenever that value changes.
 * An action of one parameter is given the new value. Swift's `for` names a type, and may be left out.
 */
export function onScrollGeometryChange<Value>(this: View, read: Read<Value>, action: Action<Value>): View;
export function onScrollGeometryChange<Value>(this: View, read: Read<Value>, options: { action: Action<Value> }): View;
export function onScrollGeometryChange<Value>(
  this: View,
  options: { for?: unknown; of: Read<Value>; action: Action<Value> },
): View;
export function onScrollGeometryChange<Value>(
  this: View,
  options: { for?: unknown; of: Read<Value> },
  action: Action<Value>,
): View;
export function onScrollGeometryChange<Value>(
  this: View,
  options: { for: unknown },
  read: Read<Value>,
  action: Action<Value>,
): View;
export function onScrollGeometryChange(this: View, ...parts: unknown[]): View {
  return set(this, { watcher: watcherArguments('onScrollGeometryChange', parts) } as ScrollSetting);
}

/** Insets a scroll view's content, its indicators or, by default, both. The content still scrolls through the margins. */
export function contentMargins(this: View, margins: number | EdgeInsets | null, options?: MarginOptions): View;
export function contentMargins(
  this: View,
  edges: Edges,
  margins: number | EdgeInsets | null,
  options?: MarginOptions,
): View;
export function contentMargins(this: View, ...parts: unknown[]): View {
  const call = 'contentMargins';
  const hasEdges = typeof parts[0] === 'string' || Array.isArray(parts[0]);
  const [edges, given, options = {}] = (hasEdges ? parts : ['all', ...parts]) as [Edges, number | null, MarginOptions];
  const insets = isPlainObject(given) && toSides(call, given as EdgeInsets);
  if (!insets) check(call, 'the margin', given, orNull(finite));
  checkOptions(call, options, { for: oneOf('automatic', 'scrollContent', 'scrollIndicators') });
  const sides = sidesIn(check(call, 'the edges', edges, edgesRule));
  return set(this, {
    margins: sides.map((isSet, side) => (isSet ? (insets ? insets[side] : given) : null)),
    ...options,
  });
}

/** Stops the user from scrolling the scroll views inside. The program still can. */
export function scrollDisabled(this: View, isDisabled: boolean): View {
  return set(this, { isDisabled: check('scrollDisabled', 'the flag', isDisabled, boolean) });
}

/** Lets a scroll view's content show outside its frame. */
export function scrollClipDisabled(this: View, isDisabled = true): View {
  return set(this, { isClipDisabled: check('scrollClipDisabled', 'the flag', isDisabled, boolean) });
}

/** With `'basedOnSize'`, content that fits cannot be pulled past its ends. It is for the vertical axis by default. */
export function scrollBounceBehavior(
  this: View,
  behavior: 'automatic' | 'always' | 'basedOnSize',
  options: AxesOption = {},
): View {
  const call = 'scrollBounceBehavior';
  const { axes = 'vertical' } = checkOptions(call, options, axesRules);
  return set(this, {
    bounce: check(call, 'the behaviour', behavior, oneOf('automatic', 'always', 'basedOnSize')),
    axes,
  });
}

/** Whether the scroll views inside show a bar while the user scrolls: on both axes by default. */
export function scrollIndicators(
  this: View,
  visibility: 'automatic' | 'visible' | 'hidden' | 'never',
  options: AxesOption = {},
): View {
  const call = 'scrollIndicators';
  const indicators = check(call, 'the visibility', visibility, oneOf('automatic', 'visible', 'hidden', 'never'));
  return set(this, { indicators, ...checkOptions(call, options, axesRules) });
}
