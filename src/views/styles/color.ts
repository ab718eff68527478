import { check, checkOptions } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { describe, fail } from '../../errors/fail.js';
import { finite, oneOf } from '../../errors/rules.js';
import { clamp, mix } from '../../geometry/point.js';
import { type ColorScheme, colorSchemeRule } from '../../layout/settings.js';
import { ANIMATABLE } from '../../motion/animatable.js';
import type { Vector } from '../../motion/vector.js';
import { colorAt, type GradientColorSpace } from '../../paint/gradient-stops.js';
import { colorFromVector, colorToVector } from '../../paint/oklab.js';
import { type GradientPaint, solid } from '../../paint/paint.js';
import { parseColor } from '../../paint/parse-color.js';
import {
  CLEAR,
  clampColor,
  type Rgba,
  rgba,
  rgbaFromDisplayP3,
  rgbaFromHex,
  rgbaFromHsb,
  rgbaFromLinear,
} from '../../paint/rgba.js';
import { type ColorSource, colorRule } from '../../styles/color-source.js';
import { GRADIENT } from '../../styles/gradient-type.js';
import {
  ACCENT,
  BACKGROUND,
  type ColorStyle,
  colorStyle,
  FILL,
  LABELS,
  madeFrom,
  SchemeStyle,
  SEPARATOR,
} from '../../styles/style.js';
import type { EnvironmentReader } from '../../tree/environment.js';
import { PaintView } from './paint-view.js';

const blend = (from: Rgba, to: Rgba, fraction: number): Rgba => {
  const target = colorToVector(to);
  return colorFromVector(colorToVector(from).map((value, index) => mix(value, target[index], fraction)));
};

export class ColorView extends PaintView implements ColorSource {
  declare readonly isColor: true;

  /** @internal */
  override get style(): ColorStyle {
    return super.style as ColorStyle;
  }

  /** The same colour, a little lighter at the top. */
  get gradient(): PaintView {
    const shade = (color: Rgba): GradientPaint => {
      const top = blend(color, rgba(1, 1, 1, color.opacity), 0.2);
      const stops = [top, color].map((stop, location) => ({ color: stop, location }));
      return { kind: 'linear', type: GRADIENT, space: 'perceptual', geometry: [0.5, 0, 0.5, 1], stops };
    };
    return new PaintView(madeFrom((pick) => shade(pick(this.style).color)));
  }

  /** The same colour, with its opacity multiplied. */
  override opacity(opacity: number, ...extra: []): Color {
    refuseExtra('opacity', extra);
    check('opacity', 'the opacity', opacity, finite);
    return this.map((color) => ({ ...color, opacity: color.opacity * opacity }), this);
  }

  /** A blend with another colour, in Oklab unless `in` is `'device'`: 0 is this one and 1 is the other. */
  mix(other: Color, options: { by: number; in?: GradientColorSpace }, ...extra: []): Color {
    refuseExtra('color.mix', extra);
    const rules = { by: finite, in: oneOf('perceptual', 'device') };
    const { by, in: space } = checkOptions('color.mix', options, rules, ['by']);
    return this.map(
      (own, theirs) =>
        space === 'device'
          ? colorAt(
              [own, theirs].map((color, location) => ({ color, location })),
              by,
              space,
            )
          : blend(own, theirs, clamp(by, 0, 1)),
      check('color.mix', 'the other colour', other, colorRule),
    );
  }

  /** Its sRGB channels and opacity, from 0 to 1, in a colour scheme. */
  resolve(scheme: ColorScheme = 'light', ...extra: []): Rgba {
    refuseExtra('color.resolve', extra);
    return this.style[check('color.resolve', 'the colour scheme', scheme, colorSchemeRule)].color;
  }

  /** @internal */
  [ANIMATABLE](environment?: EnvironmentReader): { vector: Vector; rebuild(vector: Vector): Color } {
    const { color } = environment ? this.style.resolve(environment) : this.style.light;
    return { vector: colorToVector(color), rebuild: (vector) => colorOf(colorFromVector(vector)) };
  }

  private map(change: (own: Rgba, other: Rgba) => Rgba, { style: other }: Color): Color {
    return new ColorView(madeFrom((pick) => solid(clampColor(change(pick(this.style).color, pick(other).color)))));
  }
}

/** A colour, which may differ between light and dark. It is a paint, and a view that fills the space it is offered. */
export interface Color extends ColorView {}

const colorOf = (light: Rgba, dark?: Rgba): Color =>
  new ColorView(colorStyle(clampColor(light), dark && clampColor(dark)));
const system = (light: number, dark: number, lightOpacity = 1, darkOpacity = 1): Color =>
  colorOf(rgbaFromHex(light, lightOpacity), rgbaFromHex(dark, darkOpacity));

/** The channels of a colour, each from 0 to 1; or a colour for each scheme. */
export type ColorOptions =
  | { red: number; green: number; blue: number; opacity?: number }
  | { hue: number; saturation: number; brightness: number; opacity?: number }
  | { white: number; opacity?: number }
  | { light: Color; dark: Color };

const SPACES = { sRGB: rgba, sRGBLinear: rgbaFromLinear, displayP3: rgbaFromDisplayP3 };
const MOST_PARSED = 1024;
const parsed = new Map<string, Color>();

function fromCss(text: string): Color {
  const remedy = "Pass a CSS colour such as 'tomato', '#f80' or 'oklch(70% 0.2 40)'";
  const fault = /currentcolor|(var|calc)\(|\(from /i.test(text) ? 'needs a page to work it out' : 'is not a colour';
  const light = parseColor(text) ?? fail('Color', `${describe(text)} ${fault}`, remedy);
  const color = colorOf(light, /light-dark/i.test(text) ? (parseColor(text, true) as Rgba) : undefined);
  if (parsed.size >= MOST_PARSED) parsed.clear();
  parsed.set(text, color);
  return color;
}

function fromChannels(options: object, names: string[], make: (...channels: number[]) => Rgba): Color {
  const given = options as Record<string, number>;
  checkOptions('Color', given, Object.fromEntries([...names, 'opacity'].map((name) => [name, finite])), names);
  return colorOf(make(...names.map((name) => given[name]), given.opacity ?? 1));
}

function make(css: string): Color;
function make(options: ColorOptions): Color;
function make(
  space: 'sRGB' | 'sRGBLinear' | 'displayP3',
  channels: { red: number; green: number; blue: number; opacity?: number } | { white: number; opacity?: number },
): Color;
function make(first: string | ColorOptions, given?: object, ...extra: []): Color {
  if (typeof given === 'object') refuseExtra('Color', extra);
  // An array's `map` passes an index as well.
  const second = typeof given === 'number' ? undefined : given;
  return typeof first === 'string' && !second ? (parsed.get(first) ?? fromCss(first)) : fromOptions(first, second);
}

function fromOptions(first: string | ColorOptions, second?: object): Color {
  const channels = ['red', 'green', 'blue'];
  const grey = (given: object, convert: typeof rgba): Color =>
    fromChannels(given, ['white'], (white, opacity) => convert(white, white, white, opacity));
  if (second) {
    const convert = SPACES[check('Color', 'the colour space', first as 'sRGB', oneOf(...Object.keys(SPACES)))];
    return 'white' in Object(second) ? grey(second, convert) : fromChannels(second, channels, convert);
  }
  const options = first as ColorOptions;
  const has = (...names: string[]): boolean => names.some((name) => name in Object(first));
  if (has('hue', 'saturation', 'brightness'))
    return fromChannels(options, ['hue', 'saturation', 'brightness'], rgbaFromHsb);
  if (has('white')) return grey(options, rgba);
  if (!has('light', 'dark')) return fromChannels(options, channels, rgba);
  const { light, dark } = checkOptions(
    'Color',
    first as { light: Color; dark: Color },
    { light: colorRule, dark: colorRule },
    ['light', 'dark'],
  );
  return new ColorView(new SchemeStyle(light.style.light, dark.style.dark));
}

function systemColors() {
  const hues = {
    red: system(0xff3b30, 0xff453a),
    orange: system(0xff9500, 0xff9f0a),
    yellow: system(0xffcc00, 0xffd60a),
    green: system(0x34c759, 0x30d158),
    mint: system(0x00c7be, 0x63e6e2),
    teal: system(0x30b0c7, 0x40c8e0),
    cyan: system(0x32ade6, 0x64d2ff),
    blue: system(0x007aff, 0x0a84ff),
    indigo: system(0x5856d6, 0x5e5ce6),
    purple: system(0xaf52de, 0xbf5af2),
    pink: system(0xff2d55, 0xff375f),
    brown: system(0xa2845e, 0xac8e68),
  };
  const named = Object.entries(hues).map(([name, color]) => [`system${name[0].toUpperCase()}${name.slice(1)}`, color]);
  return {
    ...hues,
    ...(Object.fromEntries(named) as Record<`system${Capitalize<keyof typeof hues>}`, Color>),
    gray: colorOf(rgbaFromHex(0x8e8e93)),
    black: colorOf(rgbaFromHex(0)),
    white: colorOf(rgbaFromHex(0xffffff)),
    clear: colorOf(CLEAR),
    /** Black in light, white in dark. */
    primary: new ColorView(LABELS[0]) as Color,
    /** The colour of less important text. */
    secondary: new ColorView(LABELS[1]) as Color,
    /** The default tint, or what `.accentColor` has set. For the tint in force, paint with `'tint'`. */
    accentColor: new ColorView(ACCENT) as Color,
    /** White in light, black in dark. */
    systemBackground: new ColorView(BACKGROUND) as Color,
    /** A shade off the background, for cards and fields. */
    secondarySystemBackground: system(0xf2f2f7, 0x1c1c1e),
    tertiarySystemBackground: system(0xffffff, 0x2c2c2e),
    systemGroupedBackground: system(0xf2f2f7, 0),
    secondarySystemGroupedBackground: system(0xffffff, 0x1c1c1e),
    tertiarySystemGroupedBackground: system(0xf2f2f7, 0x2c2c2e),
    /** The greys run from this one towards the background, which `systemGray6` is nearest. */
    systemGray: colorOf(rgbaFromHex(0x8e8e93)),
    systemGray2: system(0xaeaeb2, 0x636366),
    systemGray3: system(0xc7c7cc, 0x48484a),
    systemGray4: system(0xd1d1d6, 0x3a3a3c),
    systemGray5: system(0xe5e5ea, 0x2c2c2e),
    systemGray6: system(0xf2f2f7, 0x1c1c1e),
    lightGray: colorOf(rgbaFromHex(0xaaaaaa)),
    darkGray: colorOf(rgbaFromHex(0x555555)),
    systemFill: new ColorView(FILL) as Color,
    secondarySystemFill: system(0x787880, 0x787880, 0.16, 0.32),
    tertiarySystemFill: system(0x767680, 0x767680, 0.12, 0.24),
    quaternarySystemFill: system(0x747480, 0x767680, 0.08, 0.18),
    label: new ColorView(LABELS[0]) as Color,
    secondaryLabel: new ColorView(LABELS[1]) as Color,
    tertiaryLabel: new ColorView(LABELS[2]) as Color,
    quaternaryLabel: new ColorView(LABELS[3]) as Color,
    separator: new ColorView(SEPARATOR) as Color,
    opaqueSeparator: system(0xc6c6c8, 0x38383a),
  };
}

/** The system's colours. Called with a CSS colour or with channels, it makes any other. */
export const Color: typeof make & Readonly<ReturnType<typeof systemColors>> = /* @__PURE__ */ Object.assign(
  make,
  /* @__PURE__ */ systemColors(),
);
