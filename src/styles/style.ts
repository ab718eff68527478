import { check } from '../errors/check.js';
import { either, oneOf, type Rule, rule } from '../errors/rules.js';
import { colorSchemeKey } from '../layout/settings.js';
import { fadePaint, type Paint, type SolidPaint, solid } from '../paint/paint.js';
import { type Rgba, rgbaFromHex } from '../paint/rgba.js';
import { type EnvironmentKey, type EnvironmentReader, environmentKey } from '../tree/environment.js';
import { Value } from '../tree/same-value.js';

/** A paint that may depend on the environment. */
export abstract class Style extends Value {
  abstract resolve(environment: EnvironmentReader): Paint;

  /** What views inherit under `.foregroundStyle` of this style. */
  asForeground(_outer: EnvironmentReader): Foreground {
    return { base: this, level: 0 };
  }
}

/** One paint for each colour scheme. */
export class SchemeStyle<Kind extends Paint = Paint> extends Style {
  constructor(
    readonly light: Kind,
    readonly dark: Kind = light,
  ) {
    super();
  }

  resolve(environment: EnvironmentReader): Kind {
    return this.light === this.dark || environment.read(colorSchemeKey) === 'light' ? this.light : this.dark;
  }
}

export class FadedStyle extends Style {
  constructor(
    private readonly base: Style,
    private readonly opacity: number,
  ) {
    super();
  }

  resolve(environment: EnvironmentReader): Paint {
    return fadePaint(this.base.resolve(environment), this.opacity);
  }
}

export type ColorStyle = SchemeStyle<Paint & { kind: 'color' }>;

export const colorStyle = (light: Rgba, dark?: Rgba): ColorStyle => new SchemeStyle(solid(light), dark && solid(dark));

const label = (light: number, dark: number): ColorStyle =>
  colorStyle(rgbaFromHex(0x3c3c43, light), rgbaFromHex(0xebebf5, dark));

/** The system's text colours, from primary to quaternary. */
export const LABELS: readonly ColorStyle[] = [
  colorStyle(rgbaFromHex(0), rgbaFromHex(0xffffff)),
  label(0.6, 0.6),
  label(0.3, 0.3),
  label(0.18, 0.16),
];

const LEVELS = ['primary', 'secondary', 'tertiary', 'quaternary'] as const;
const LEVEL_OPACITIES = [1, 0.5, 0.25, 0.18];

/** The inherited style, and how far down its hierarchy the content is drawn. */
export interface Foreground {
  readonly base: Style;
  readonly level: number;
  /** The styles that were given for the secondary and tertiary levels, if any. */
  readonly lower?: readonly Style[];
}

export const foregroundKey: EnvironmentKey<Foreground> = environmentKey<Foreground>({ base: LABELS[0], level: 0 });
export const accentKey: EnvironmentKey<ColorStyle> = environmentKey(
  colorStyle(rgbaFromHex(0x007aff), rgbaFromHex(0x0a84ff)),
);

/** A paint made from `Color.accentColor`. Where there is no environment, it is what the default accent gives. */
export class AccentStyle<Kind extends Paint = SolidPaint> extends SchemeStyle<Kind> {
  constructor(
    { light, dark }: SchemeStyle<Kind>,
    private readonly follow: (environment: EnvironmentReader) => Kind,
  ) {
    super(light, dark);
  }

  override resolve(environment: EnvironmentReader): Kind {
    return this.follow(environment);
  }
}

/** Picks the paint that a style has in one colour scheme, or in one environment. */
type Picker = <Kind extends Paint>(style: SchemeStyle<Kind>) => Kind;

/** A style that is made from others, and so follows the scheme and the accent as they do. */
export function madeFrom<Kind extends Paint>(make: (pick: Picker) => Kind): SchemeStyle<Kind> {
  let [isFixed, followsAccent] = [true, false];
  const light = make((style) => {
    isFixed &&= style.light === style.dark;
    followsAccent ||= style instanceof AccentStyle;
    return style.light;
  });
  const plain = new SchemeStyle(light, isFixed ? light : make(({ dark }) => dark));
  return followsAccent ? new AccentStyle(plain, (at) => make((style) => style.resolve(at))) : plain;
}

export const ACCENT: ColorStyle = new AccentStyle(accentKey.defaultValue, (at) => at.read(accentKey).resolve(at));
export const tintKey: EnvironmentKey<Style> = environmentKey<Style>(ACCENT);

/** The inherited foreground at a level of its hierarchy, or at the inherited level. */
export class ForegroundStyle extends Style {
  constructor(readonly level: number | null) {
    super();
  }

  override asForeground(outer: EnvironmentReader): Foreground {
    const foreground = outer.read(foregroundKey);
    return { ...foreground, level: this.level ?? foreground.level };
  }

  resolve(environment: EnvironmentReader): Paint {
    const { base, level: inherited, lower } = environment.read(foregroundKey);
    const level = this.level ?? inherited;
    if (level === 0) return base.resolve(environment);
    if (lower?.length) return lower[Math.min(level, lower.length) - 1].resolve(environment);
    return (base === LABELS[0] ? LABELS[level] : new FadedStyle(base, LEVEL_OPACITIES[level])).resolve(environment);
  }
}

class TintStyle extends Style {
  resolve(environment: EnvironmentReader): Paint {
    return environment.read(tintKey).resolve(environment);
  }
}

export const FOREGROUND: Style = new ForegroundStyle(null);
export const BACKGROUND: ColorStyle = colorStyle(rgbaFromHex(0xffffff), rgbaFromHex(0));
export const FILL: ColorStyle = colorStyle(rgbaFromHex(0x787880, 0.2), rgbaFromHex(0x787880, 0.36));
export const SEPARATOR: ColorStyle = colorStyle(rgbaFromHex(0x3c3c43, 0.29), rgbaFromHex(0x545458, 0.6));
const NAMED = {
  tint: new TintStyle(),
  foreground: FOREGROUND,
  background: BACKGROUND,
  fill: FILL,
  separator: SEPARATOR,
  placeholder: LABELS[2],
  link: accentKey.defaultValue,
};

/** A colour, a gradient or a material. */
export interface PaintSource {
  /** Keeps other objects from passing for a paint in the published types. */
  readonly isShapeStyle: true;
  /** @internal */
  readonly style: Style;
}

/** What shapes and text are painted with: a colour, a gradient, a material, or the name of an inherited or a system style. */
export type ShapeStyle =
  | PaintSource
  | (typeof LEVELS)[number]
  | 'tint'
  | 'foreground'
  | 'background'
  | 'fill'
  | 'separator'
  | 'placeholder'
  | 'link';

const isPaintSource = (value: unknown): value is PaintSource =>
  (value as PaintSource | undefined)?.style instanceof Style;

export const paintRule: Rule = rule("a paint such as Color.blue, Color('#f80') or a gradient", isPaintSource);
const styleRule = either(paintRule, oneOf(...LEVELS, ...Object.keys(NAMED)));

export function styleOf(call: string, style: ShapeStyle): Style {
  if (isPaintSource(style)) return style.style;
  check(call, 'the style', style, styleRule);
  return NAMED[style as 'tint'] ?? new ForegroundStyle(LEVELS.indexOf(style as never));
}

/** The foreground for a style at each level. One that names a level means the outer foreground's. */
export function toForeground([first, ...rest]: readonly Style[], outer: EnvironmentReader): Foreground {
  const foreground = first.asForeground(outer);
  if (rest.length === 0) return foreground;
  const settle = (style: Style): Style =>
    style instanceof SchemeStyle ? style : new SchemeStyle(style.resolve(outer));
  return { base: settle(first), level: 0, lower: rest.map(settle) };
}
