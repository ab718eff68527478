import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { fail } from '../../errors/fail.js';
import { callback } from '../../errors/rules.js';
import { mix } from '../../geometry/point.js';
import type { Box } from '../../layout/box.js';
import { ancestorsOf, layoutOrigin } from '../../layout/coordinates.js';
import { EffectBox, type EffectDefinition } from '../../layout/effect-box.js';
import { ModifierBox } from '../../layout/modifier-box.js';
import type { Observer } from '../../layout/pipeline.js';
import type { Axis } from '../../layout/proposal.js';
import { axisRule } from '../../layout/proposal.js';
import type { Vector } from '../../motion/vector.js';
import { PLAIN_UPDATE, type Update } from '../../state/transaction.js';
import { type Animated, assign } from '../../tree/animated.js';
import type { Element } from '../../tree/element.js';
import { viewRule } from '../content.js';
import type { ScrollBox } from '../scrolling/scroll-box.js';
import {
  type ScrollTransitionConfiguration,
  type ScrollTransitionStyle,
  scrollStyleRule,
  toConfiguration,
} from '../scrolling/scroll-transition-configuration.js';
import type { View } from '../view.js';

/** Where a view is in its scroll view: past the start, showing, or past the end. */
export type ScrollTransitionPhase = 'topLeading' | 'identity' | 'bottomTrailing';

interface Ends {
  readonly ends: readonly ScrollTransitionConfiguration[];
  readonly axis: Axis | undefined;
}

/** Works out the phase, from −1 to 1, that the effects inside it blend by. Scrolling thus runs no body. */
class ScrollPhaseBox extends ModifierBox<Ends> implements Observer {
  phase: Animated | undefined;
  /** The end that it is at, or last came from. */
  end = 0;

  protected override update(): void {
    this.pipeline.observers.add(this);
  }

  observe(): void {
    const { axis, ends } = this.props;
    const scrolls = (box: Partial<ScrollBox>): boolean =>
      box.axes !== undefined && (!axis || box.props?.[Number(axis === 'vertical')] === true);
    const scroll = (ancestorsOf(this) as ScrollBox[]).find(scrolls);
    if (!scroll || !this.placed) return;
    const [along, side] = (axis ? axis === 'vertical' : scroll.props[1])
      ? (['y', 'height'] as const)
      : (['x', 'width'] as const);
    const start = layoutOrigin(this, scroll)[along] + scroll.shift[along];
    const [length, viewport] = [this.size[side], scroll.size[side]];
    const [before, after] = [start + length, viewport - start].map((shown, end) =>
      ends[end].distance(shown, length, viewport),
    );
    if (before !== after) this.end = Number(after > before);
    this.phase = assign(this.phase, this, [this.end ? after : -before]);
  }

  override updateFor(attribute: Animated): Update {
    return attribute === this.phase
      ? { ...PLAIN_UPDATE, animation: this.props.ends[this.end].animation }
      : super.updateFor(attribute);
  }

  override shownValueChanged(): void {
    for (let box: Box = this.child; box instanceof BlendedBox; box = box.child) box.shownValueChanged();
  }

  protected override release(): void {
    super.release();
    this.pipeline.observers.delete(this);
  }
}

/** An effect whose props are those of the three phases. */
class BlendedBox extends EffectBox<unknown[]> {
  protected override values(isShown: boolean): Vector {
    let outer = this.parent;
    while (outer instanceof BlendedBox) outer = outer.parent;
    const { phase: attribute, end } = outer as ScrollPhaseBox;
    const phase = (isShown && attribute?.shown[0]) || 0;
    const all = super.values(isShown);
    const count = all.length / 3;
    // A spring that overshoots identity carries on past it, rather than towards the other end's effects.
    return all
      .slice(count, 2 * count)
      .map((value, index) => mix(value, all[index + 2 * count * end], end ? phase : -phase));
  }
}

const blended = new WeakMap<EffectDefinition<unknown>, EffectDefinition<unknown[]>>();

function blend(definition: EffectDefinition<unknown>): EffectDefinition<unknown[]> {
  const made = blended.get(definition) ?? {
    frame: definition.frame,
    values: (phases, environment) => phases.flatMap((props) => definition.values?.(props, environment) ?? []),
    effect: (values, frame, phases) => definition.effect(values, frame, phases[1]),
  };
  blended.set(definition, made);
  return made;
}

type Effects = (content: View, phase: ScrollTransitionPhase) => View;

/** Applies visual effects by where the view is in its scroll view. Each end may have a style of its own. */
export function scrollTransition(this: View, effects: Effects): View;
export function scrollTransition(this: View, style: ScrollTransitionStyle, effects: Effects): View;
export function scrollTransition(
  this: View,
  style: ScrollTransitionStyle,
  options: { axis?: Axis },
  effects: Effects,
): View;
export function scrollTransition(
  this: View,
  options: { topLeading?: ScrollTransitionStyle; bottomTrailing?: ScrollTransitionStyle; axis?: Axis },
  effects: Effects,
): View;
export function scrollTransition(this: View, ...parts: unknown[]): View {
  const call = 'scrollTransition';
  const effects = check(call, 'the effects', parts.pop() as Effects, callback);
  const both = (isPlainObject(parts[0]) ? undefined : parts.shift()) as ScrollTransitionStyle | undefined;
  const rules = { topLeading: scrollStyleRule, bottomTrailing: scrollStyleRule, axis: axisRule };
  const { topLeading, bottomTrailing, axis } = checkOptions(
    call,
    { topLeading: both, bottomTrailing: both, axis: undefined, ...(parts[0] as object) },
    rules,
  );

  const slot = this.make(ModifierBox, null);
  const apply = (phases: Element[]): View => {
    if (phases.every((phase) => phase === slot)) return this;
    const { kind, tag } = phases[1];
    const definition = tag as EffectDefinition<unknown> | undefined;
    if (!definition?.values || kind.role !== 'wrapper' || phases.some((phase) => phase.tag !== tag)) {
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
    ends: [topLeading, bottomTrailing].map((style) => toConfiguration(style)),
    axis,
  });
}
