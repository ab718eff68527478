import { type Rule, rule } from '../errors/rules.js';
import { Animation, Circle, Color, EmptyView } from '../index.js';

/** The public API hides its classes, so a value's kind is told from a sample of it. */
const likeOf = (expected: string, sample: () => object): Rule =>
  rule(expected, (value) => value instanceof sample().constructor);

const flagged = (expected: string, flag: string): Rule => rule(expected, (value) => flag in Object(value));

export const colorRule: Rule = likeOf("a colour such as Color.blue or Color('#f80')", () => Color.clear);
export const viewRule: Rule = likeOf('a view', EmptyView);
export const shapeRule: Rule = likeOf('a shape such as Circle(), with no fill, stroke or frame', Circle);
export const animationRule: Rule = likeOf('an animation such as Animation.easeInOut()', () => Animation.default);
export const paintRule: Rule = flagged('a colour or a gradient', 'style');
