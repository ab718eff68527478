import { check } from '../../errors/check.js';
import type { Outline } from '../../geometry/outline.js';
import type { Rect } from '../../geometry/rect.js';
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

type Draw<Props> = (rect: Rect, props: Props) => Path;

/** Defines a shape by a function from its rectangle and props to a path. */
export function shape<Props = Record<never, never>>(draw: Draw<Props>): Factory<Props, Shape>;
export function shape<Props>(options: NoInfer<AnimatableOptions<Props>>, draw: Draw<Props>): Factory<Props, Shape>;
export function shape(...parts: unknown[]): (props?: unknown) => Shape {
  const { animatable, body } = readDefinition<Draw<unknown>>('shape', parts);
  const type: FigureType = {
    outline(request): Outline {
      const path = body(insetBox(request), unpackProps(request.data, animatable, request.values));
      return check('shape', 'the result of its function', path, pathRule).outline;
    },
  };
  return (props = NO_PROPS) => Shape.of(new Figure(type, packProps('shape', props, animatable), props));
}
