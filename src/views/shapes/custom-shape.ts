import { check } from '../../errors/check.js';
import { oneOf } from '../../errors/rules.js';
import { type CGRect, toCGRect } from '../../geometry/cg-rect.js';
import type { Outline } from '../../geometry/outline.js';
import { type Rect, sameRect } from '../../geometry/rect.js';
import { Figure, type FigureType, insetBox } from '../../shapes/figure.js';
import {
  type AnimatableOptions,
  type Factory,
  NO_PROPS,
  packProps,
  readDefinition,
  unpackProps,
} from '../animation/animatable-props.js';
import type { Path } from './path.js';
import { pathRule, Shape } from './shape.js';

// Only a method's parameter may be declared narrower than it is here, as `rect: CGRect` is.
type Draw<Props> = { draw(rect: Rect, props: Props): Path }['draw'];

/** A shape that animates is asked about the same rectangle in every frame. */
let latest: CGRect | undefined;

function helped(box: Rect): CGRect {
  if (!latest || !sameRect(latest, box)) latest = toCGRect(box);
  return latest;
}

interface DirectionOptions {
  /** Whether a right-to-left layout mirrors the shape, as it does by default. */
  layoutDirectionBehavior?: 'mirrors' | 'fixed';
}

/** Defines a shape by a function from its rectangle and props to a path. Declare `rect: CGRect` for `midX` and the rest. */
export function shape<Props = Record<never, never>>(draw: Draw<Props>): Factory<Props, Shape>;
export function shape<Props>(
  options: NoInfer<AnimatableOptions<Props>> & DirectionOptions,
  draw: Draw<Props>,
): Factory<Props, Shape>;
export function shape(...parts: unknown[]): (props?: unknown) => Shape {
  const rules = { layoutDirectionBehavior: oneOf('mirrors', 'fixed') };
  const { animatable, body } = readDefinition<Draw<unknown>>('shape', parts, rules);
  const type: FigureType = {
    isFixed: (parts[0] as DirectionOptions).layoutDirectionBehavior === 'fixed',
    outline(request): Outline {
      const path = body(helped(insetBox(request)), unpackProps(request.data, animatable, request.values));
      return check('shape', 'the result of its function', path, pathRule).outline;
    },
  };
  return (props = NO_PROPS) => Shape.of(new Figure(type, packProps('shape', props, animatable), props));
}
