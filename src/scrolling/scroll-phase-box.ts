import { mix } from '../geometry/point.js';
import type { Box } from '../layout/box.js';
import { EffectBox, type EffectDefinition } from '../layout/effect-box.js';
import { ModifierBox } from '../layout/modifier-box.js';
import type { Observer } from '../layout/pipeline.js';
import type { Animation } from '../motion/animation.js';
import type { Vector } from '../motion/vector.js';
import { PLAIN_UPDATE, type Update } from '../state/transaction.js';
import { type Animated, assign } from '../tree/animated.js';
import type { ScrollBox } from './scroll-box.js';
import type { EndStyles } from './scroll-ends.js';
import { scrollerOver } from './scroller.js';

/** Works out the phase, from −1 to 1, that the effects inside it blend by. Scrolling thus runs no body. */
export class ScrollPhaseBox extends ModifierBox<EndStyles> implements Observer {
  phase: Animated | undefined;
  /** The end that it is at, or last came from. */
  end = 0;
  private animation: Animation | null = null;

  protected override update(): void {
    this.pipeline.observers.add(this);
  }

  observe(): void {
    const scroll = scrollerOver(this, this.props.axis ?? undefined) as ScrollBox | undefined;
    if (!scroll || !this.placed) return;
    const ends = scroll.endsOf(this, this.props);
    const [before, after] = ends.map(({ distance }) => distance);
    if (before !== after) this.end = Number(after > before);
    this.animation = ends[this.end].animation;
    this.phase = assign(this.phase, this, [this.end ? after : -before]);
  }

  override updateFor(attribute: Animated): Update {
    return attribute === this.phase ? { ...PLAIN_UPDATE, animation: this.animation } : super.updateFor(attribute);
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
export class BlendedBox extends EffectBox<unknown[]> {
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

/** The same effect for a `BlendedBox`. It is made once, since a definition is part of a view's identity. */
export function blend(definition: EffectDefinition<unknown>): EffectDefinition<unknown[]> {
  const made = blended.get(definition) ?? {
    frame: definition.frame,
    values: (phases, environment) => phases.flatMap((props) => definition.values?.(props, environment) ?? []),
    effect: (values, frame, phases) => definition.effect(values, frame, phases[1]),
  };
  blended.set(definition, made);
  return made;
}
