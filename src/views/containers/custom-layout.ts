import { checkOptions, isPlainObject } from '../../errors/check.js';
import { callback } from '../../errors/rules.js';
import type { LayoutDefinition } from '../../layout/containers/custom-layout-box.js';
import { CustomLayoutBox } from '../../layout/containers/custom-layout-box.js';
import { checkChildren } from '../../tree/element.js';
import { NO_PROPS } from '../animation/animatable-props.js';
import type { Content } from '../view.js';
import { View } from '../view.js';

/** A custom container. Its props, if it has any, go first. */
export interface Layout<Props> {
  (...content: Content[]): View;
  (props: Props, ...content: Content[]): View;
}

/** Defines a container with a layout of your own. */
export function layout<Props extends object = Record<never, never>>(
  definition: LayoutDefinition<Props>,
): Layout<Props> {
  const rules = { sizeThatFits: callback, placeSubviews: callback };
  checkOptions('layout', definition, rules, Object.keys(rules));
  return (...parts: unknown[]) => {
    const props = isPlainObject(parts[0]) ? parts.shift() : NO_PROPS;
    return new View(CustomLayoutBox, props, checkChildren('layout', parts as Content[]), definition);
  };
}
