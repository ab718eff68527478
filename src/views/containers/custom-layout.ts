import { checkOptions, isPlainObject } from '../../errors/check.js';
import { anything, callback, orNull } from '../../errors/rules.js';
import type { LayoutDefinition } from '../../layout/containers/custom-layout-box.js';
import { CustomLayoutBox } from '../../layout/containers/custom-layout-box.js';
import { axisRule } from '../../layout/proposal.js';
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
export function layout<Props extends object = Record<never, never>, Cache = void>(
  definition: LayoutDefinition<Props, Cache>,
): Layout<Props> {
  const rules = {
    sizeThatFits: callback,
    placeSubviews: callback,
    makeCache: callback,
    updateCache: callback,
    explicitAlignment: callback,
    layoutProperties: anything,
  };
  const { layoutProperties = {} } = checkOptions('layout', definition, rules, ['sizeThatFits', 'placeSubviews']);
  checkOptions('layout', layoutProperties, { stackOrientation: orNull(axisRule) });
  return (...parts: unknown[]) => {
    const props = isPlainObject(parts[0]) ? parts.shift() : NO_PROPS;
    return new View(CustomLayoutBox, props, checkChildren('layout', parts as Content[]), definition);
  };
}
