import { check } from '../errors/check.js';
import { either, oneOf, type Rule, rule } from '../errors/rules.js';
import { colorSchemeKey } from '../layout/settings.js';
import { fadePaint, type Paint, solid } from '../paint/paint.js';
import { type Rgba, rgbaFromHex } from '../paint/rgba.js';
import { type EnvironmentKey, type EnvironmentReader, environmentKey } from '../tree/environment.js';
import { Value } from '../tree/same-value.js';

/** A paint that may depend on the environment. */
export abstract class Style extends Value {
  abstract resolve(environment: EnvironmentReader): Paint;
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
}

export const foregroundKey: EnvironmentKey<Foreground> = environmentKey<Foreground>({ base: LABELS[0], level: 0 });
export const tintKey: EnvironmentKey<Style> = environmentKey<Style>(
  colorStyle(rgbaFromHex(0x007aff), rgbaFromHex(0x0a84ff)),
);

/** The inherited foreground at a level of its hierarchy, or at the inherited level. */
export class ForegroundStyle extends Style {
  constructor(readonly level: number | null) {
    super();
  }

  resolve(environment: EnvironmentReader): Paint {
    const { base, level: inherited } = environment.read(foregroundKey);
    const level = this.level ?? inherited;
    if (level === 0) return base.resolve(environment);
    return (base === LABELS[0] ? LABELS[level] : new FadedStyle(base, LEVEL_OPACITIES[level])).resolve(environment);
  }
}

class TintStyle extends Style {
  resolve(environment: EnvironmentReader): Paint {
    return environment.read(tintKey).resolve(environment);
  }
}

export const FOREGROUND: Style = new ForegroundStyle(null);
const TINT: Style = new TintStyle();

/** A colour, a gradient or a material. */
export interface PaintSource {
  /** Keeps other objects from passing for a paint in the published types. */
  readonly isShapeStyle: true;
  /** @internal */
  readonly style: Style;
}

/** What shapes and text are painted with: a colour, a gradient, a material, the tint, or a level of the foreground. */
export type ShapeStyle = PaintSource | (typeof LEVELS)[number] | 'tint';

const isPaintSource = (value: unknown): value is PaintSource =>
  (value as PaintSource | undefined)?.style instanceof Style;

export const paintRule: Rule = rule("a paint such as Color.blue, Color('#f80') or a gradient", isPaintSource);
const styleRule = either(paintRule, oneOf(...LEVELS, 'tint'));

export function styleOf(call: string, style: ShapeStyle): Style {
  if (isPaintSource(style)) return style.style;
  return check(call, 'the style', style, styleRule) === 'tint'
    ? TINT
    : new ForegroundStyle(LEVELS.indexOf(style as never));
}
