import { type Rule, rule } from '../errors/rules.js';
import { Angle, Animation, Circle, Color, EmptyView, Font } from '../index.js';

/** The public API hides its classes, so a value's kind is told from a sample of it. */
const like = (expected: string, sample: () => object): Rule =>
  rule(expected, (value) => value instanceof sample().constructor);

/** For values with several spellings, the library's own call is the judge. */
const takenBy = (expected: string, call: (value: never) => unknown): Rule =>
  rule(expected, (value) => {
    try {
      call(value as never);
      return true;
    } catch {
      return false;
    }
  });

export const angleRule: Rule = like('Angle.degrees(n) or Angle.radians(n)', () => Angle.zero);
export const animationRule: Rule = like('an Animation, such as Animation.easeIn()', () => Animation.default);
export const colorRule: Rule = like("a colour such as Color.blue or Color('#f80')", () => Color.clear);
export const fontRule: Rule = like('a Font, such as Font.title', () => Font.body);
export const shapeRule: Rule = like('a shape such as Circle(), with no fill, stroke or frame', Circle);
export const viewRule: Rule = like('a view', EmptyView);

export const styleRule: Rule = takenBy("a colour, a gradient or a style such as 'tint'", (style) =>
  EmptyView().foregroundStyle(style),
);
export const unitPointRule: Rule = takenBy("a name such as 'top', or { x, y }", (anchor) =>
  EmptyView().scaleEffect(1, { anchor }),
);
