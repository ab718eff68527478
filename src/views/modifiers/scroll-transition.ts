import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { fail } from '../../errors/fail.js';
import { callback, orNull } from '../../errors/rules.js';
import type { EffectDefinition } from '../../layout/effect-box.js';
import { ModifierBox } from '../../layout/modifier-box.js';
import type { Axis } from '../../layout/proposal.js';
import { axisRule } from '../../layout/proposal.js';
import { BlendedBox, blend, ScrollPhaseBox } from '../../scrolling/scroll-phase-box.js';
import { scrollStyleRule } from '../../scrolling/scroll-style-value.js';
import type { ScrollTransitionStyle } from '../../scrolling/scroll-transition-configuration.js';
import type { Element } from '../../tree/element.js';
import { viewRule } from '../arguments.js';
import type { View } from '../view.js';

/** Where a view is in its scroll view: past the start, showing, or past the end. */
export type ScrollTransitionPhase = 'topLeading' | 'identity' | 'bottomTrailing';

type Effects = (content: View, phase: ScrollTransitionPhase) => View;

/** Applies visual effects by where the view is in its scroll view. Each end may have a style of its own. */
export function scrollTransition(this: View, effects: Effects): View;
export function scrollTransition(this: View, style: ScrollTransitionStyle, effects: Effects): View;
export function scrollTransition(
  this: View,
  style: ScrollTransitionStyle,
  options: { axis?: Axis | null },
  effects: Effects,
): View;
export function scrollTransition(
  this: View,
  options: { topLeading?: ScrollTransitionStyle; bottomTrailing?: ScrollTransitionStyle; axis?: Axis | null },
  effects: Effects,
): View;
export function scrollTransition(this: View, ...parts: unknown[]): View {
  const call = 'scrollTransition';
  const effects = check(call, 'the effects', parts.pop() as Effects, callback);
  const both = (isPlainObject(parts[0]) ? undefined : parts.shift()) as ScrollTransitionStyle | undefined;
  const rules = { topLeading: scrollStyleRule, bottomTrailing: scrollStyleRule, axis: orNull(axisRule) };
  const { topLeading, bottomTrailing, axis } = checkOptions(
    call,
    { topLeading: both, bottomTrailing: both, axis: undefined, ...(parts[0] as object) },
    rules,
  );

  const slot = this.make(ModifierBox, null);
  const apply = (phases: Element[]): View => {
    if (phases.every((phase) => phase === slot)) return this;
    const { kind, subkind } = phases[1];
    const definition = subkind as EffectDefinition<unknown> | undefined;
    if (!definition?.values || kind.role !== 'wrapper' || phases.some((phase) => phase.subkind !== subkind)) {
      fail(
        call,
        'its function must apply the same visual effects in every phase',
        'Use opacity, scale, rotation, offset, blur, shadow or colour effects',
      );
    }
    return apply(phases.map(({ content }) => content as Element)).wrap(
      BlendedBox,
      phases.map(({ props }) => props),
      blend(definition),
    );
  };
  const phases = (['topLeading', 'identity', 'bottomTrailing'] as const).map((phase) =>
    check(call, 'the result', effects(slot, phase), viewRule),
  );
  return apply(phases).wrap(ScrollPhaseBox, {
    styles: [topLeading, bottomTrailing],
    axis,
  });
}
