import type { Size } from '../../geometry/point.js';
import { projectionFrom } from '../../geometry/projection.js';
import { IDENTITY } from '../../geometry/transform.js';
import { EffectBox, type EffectDefinition } from '../../layout/effect-box.js';
import { type AnyTransform, projected, toProjection } from '../../layout/projected.js';
import { isRightToLeft } from '../../layout/settings.js';
import type { Effect } from '../../render/effect.js';
import { type Reader, type Source, track, unsubscribe } from '../../state/state.js';
import { Modifier } from '../modifier-value.js';
import {
  type AnimatableOptions,
  type Factory,
  NO_PROPS,
  packProps,
  readDefinition,
  unpackProps,
} from './animatable-props.js';

/** Draws again when a state that the user's function has read changes. */
class GeometryEffectBox extends EffectBox implements Reader {
  sources: Source[] | null = null;

  override effect(isShown: boolean): Effect {
    return isShown && !this.isDestroyed ? track(this, () => super.effect(true)) : super.effect(isShown);
  }

  protected override release(): void {
    super.release();
    unsubscribe(this);
  }
}

class IgnoredByLayoutBox extends GeometryEffectBox {
  override effect(isShown: boolean): Effect {
    const frame = !isShown && this.modelFrame;
    return frame ? projected(projectionFrom(IDENTITY), frame, false) : super.effect(isShown);
  }
}

/** A geometry effect with its props, ready for `.modifier()`. */
export interface GeometryEffect extends Modifier {
  /** The same effect, which geometry proxies and anchors inside the view do not see. */
  ignoredByLayout(): Modifier;
}

type EffectValue<Props> = (size: Size, props: Props) => AnyTransform;

/**
 * Defines a transform by a function of the view's size, to be used as `.modifier(shake(props))`. While its animatable
 * props change, the function runs on every frame, but no body or layout does.
 */
export function geometryEffect<Props = Record<never, never>>(
  effectValue: EffectValue<Props>,
): Factory<Props, GeometryEffect>;
export function geometryEffect<Props>(
  options: NoInfer<AnimatableOptions<Props>>,
  effectValue: EffectValue<Props>,
): Factory<Props, GeometryEffect>;
export function geometryEffect(...parts: unknown[]): (props?: unknown) => GeometryEffect {
  const call = 'geometryEffect';
  const { animatable, body } = readDefinition<EffectValue<unknown>>(call, parts);
  const definition: EffectDefinition<unknown> = {
    frame: 'origin',
    values: (props, box) => [Number(isRightToLeft(box)), ...packProps(call, props, animatable)],
    effect([mirroring, ...values], frame, props): Effect {
      const transform = body({ width: frame.width, height: frame.height }, unpackProps(props, animatable, values));
      return projected(toProjection(call, transform), frame, mirroring > 0.5);
    },
  };
  return (props = NO_PROPS) => {
    // Props that cannot animate are refused here, in the body that gave them.
    packProps(call, props, animatable);
    const using = (kind: typeof GeometryEffectBox): Modifier =>
      new Modifier((content) => content.wrap(kind, props, definition));
    return Object.assign(using(GeometryEffectBox), { ignoredByLayout: () => using(IgnoredByLayoutBox) });
  };
}
