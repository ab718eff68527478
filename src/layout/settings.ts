import { boolean, oneOf, positive, type Rule } from '../errors/rules.js';
import { EnvironmentKey } from '../tree/environment.js';
import type { Node } from '../tree/node.js';

/** Light or dark appearance. */
export type ColorScheme = 'light' | 'dark';

export const colorSchemeRule: Rule = oneOf('light', 'dark');

export const colorSchemeKey = new EnvironmentKey<ColorScheme>('light', colorSchemeRule);
export const reduceMotionKey = new EnvironmentKey<boolean>(false, boolean);
export const displayScaleKey = new EnvironmentKey<number>(1, positive);
export const isEnabledKey = new EnvironmentKey<boolean>(true, boolean);
/** Set for content that is rebuilt on every frame. Its offsets are in-between values, and so are not snapped. */
export const isPerFrameKey = new EnvironmentKey<boolean>(false);

/** Which side is the leading one. */
export type LayoutDirection = 'leftToRight' | 'rightToLeft';

export const layoutDirectionRule: Rule = oneOf('leftToRight', 'rightToLeft');
export const layoutDirectionKey = new EnvironmentKey<LayoutDirection>('leftToRight', layoutDirectionRule);

/** A box need not `read` the direction: a change of it updates every box inside, and lays each out again. */
export const isRightToLeft = ({ env }: Node): boolean =>
  env.runtime.hasRightToLeft && env.get(layoutDirectionKey) === 'rightToLeft';
