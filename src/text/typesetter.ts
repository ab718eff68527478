import { BASELINE_BIT } from '../layout/alignment.js';
import type { Pipeline } from '../layout/pipeline.js';
import { type EdgeSpacing, PLAIN_TRAITS, type Traits } from '../layout/traits.js';
import type { Context } from '../render/canvas/backend.js';
import { useTypeface } from '../render/canvas/typeface.js';
import type { NumberWidths } from '../render/number-widths.js';
import type { Typeface } from '../render/painter.js';
import { shortcuts } from '../render/shortcuts/late.js';
import { hasEvenDigits } from './even-digits.js';
import { familyCode } from './family-code.js';
import { type FullFontSpec, sameSpec } from './font-spec.js';

/** The system font's ascent, descent and cap height on iOS, in em. Fixed, so that every host has the same lines. */
export const SYSTEM_METRICS: readonly number[] = [0.952, 0.241, 0.705];
/** The budget for remembered widths, in characters. Each string counts 16 more than it has. */
const MOST_CHARACTERS = 1 << 19;
const MOST_FONTS = 256;
/** Setting a context's font costs as much as measuring, so fonts that take turns each keep a context. */
const SCRATCH_COUNT = 6;

/** What a backend adds if it has limits that a browser has not. */
export interface FontLimits {
  /** Throws if it cannot read a font that has been registered. */
  checkFont?(face: Typeface): void;
  /** The text, with stand-ins for what it would draw wrongly. */
  printable?(text: string, face: Typeface): string;
}

/** A typeface, with what has been measured in it. */
interface Measured {
  readonly face: Typeface;
  readonly widths: Map<string, number>;
  /** Which scratch context it uses. */
  readonly slot: number;
}

/** A font as one stage sets it. All texts in the same font share one. */
export class SetFont {
  readonly face: Typeface;
  readonly key: string;
  /** How far its lines reach from their baseline, with the room that `rise` takes. */
  readonly ascent: number;
  readonly descent: number;
  readonly capHeight: number;
  /** The gap that the font wants between lines. */
  readonly leading: number;
  /** How far its glyphs are raised, on the pixel grid. */
  readonly rise: number;
  /** The default gaps above and below a text come from the font. */
  readonly traits: Traits;
  private widestDigit = 0;
  private isEven: boolean | undefined;
  private numbers: NumberWidths | undefined;

  constructor(
    readonly typesetter: Typesetter,
    readonly spec: FullFontSpec,
    readonly measured: Measured,
    metrics: readonly number[],
  ) {
    const { pipeline } = typesetter;
    const [ascent, descent, capHeight] = metrics.map((em) => em * spec.size);
    const roundUp = (length: number): number => Math.ceil(length * pipeline.scale - 1e-6) / pipeline.scale;
    this.face = measured.face;
    this.key = `${typesetter.version},${Object.values(spec)}`;
    this.rise = pipeline.snap(spec.rise);
    this.ascent = ascent + Math.max(0, this.rise);
    this.descent = descent + Math.max(0, -this.rise);
    this.capHeight = capHeight;
    this.leading = spec.pitch ? spec.pitch - ascent - descent : 0;
    const edge = (more: number): EdgeSpacing => ({
      isPlain: false,
      text: { toPlain: roundUp(0.1 * (ascent + descent)) + descent + more, toText: Math.max(0, roundUp(this.leading)) },
    });
    this.traits = {
      ...PLAIN_TRAITS,
      guides: BASELINE_BIT,
      top: edge(0),
      bottom: edge(Math.max(0, ascent - capHeight)),
    };
  }

  /** The advance of a string, in the font's own digits and without letter spacing. */
  width(text: string): number {
    return this.typesetter.width(text, this);
  }

  /** The same but for noise, for a text whose glyphs are not placed by it. */
  roughWidth(text: string): number {
    if (shortcuts.code) this.numbers ??= new shortcuts.code.NumberWidths((part) => this.width(part));
    return this.numbers?.widthOf(text) ?? this.width(text);
  }

  get hasEvenDigits(): boolean {
    this.isEven ??= hasEvenDigits((text) => this.width(text));
    return this.isEven;
  }

  get digitWidth(): number {
    this.widestDigit ||= Math.max(...Array.from('0123456789', (digit) => this.width(digit)));
    return this.widestDigit;
  }
}

/** Measures text for one stage, and remembers what it has measured. */
export class Typesetter {
  /** Changes whenever a font arrives, since the same name then draws other glyphs. */
  version = 0;
  private scale = 0;
  /** By size and weight, so that finding one makes no string. */
  private readonly fonts = new Map<number, SetFont[]>();
  private readonly faces = new Map<string, Measured>();
  private fontCount = 0;
  private characters = 0;
  private scratches: { readonly context: Context; face?: Typeface }[] = [];

  constructor(readonly pipeline: Pipeline) {}

  get limits(): FontLimits {
    return this.pipeline.backend as FontLimits;
  }

  /** Call it when a font has arrived. */
  forget(): void {
    this.version++;
    this.scratches = [];
    this.dropFonts();
  }

  set(spec: FullFontSpec): SetFont {
    if (this.scale !== this.pipeline.scale) this.dropFonts();
    const place = spec.size * 1000 + spec.weight;
    for (const font of this.fonts.get(place) ?? []) if (sameSpec(font.spec, spec)) return font;
    if (this.fontCount++ >= MOST_FONTS) this.dropFonts();
    const { family = null, design, size, weight, italic } = spec;
    const key = [family, design, size, weight, italic].join();
    const measured = this.faces.get(key) ?? {
      face: { family, design, size, weight, italic },
      widths: new Map(),
      slot: this.faces.size % SCRATCH_COUNT,
    };
    this.faces.set(key, measured);
    this.pipeline.guard(null, () => this.limits.checkFont?.(measured.face));
    const measure = (face: Typeface): TextMetrics => this.measure('H', face, measured.slot);
    const metrics = family && familyCode.metricsOf?.(measured.face, this.pipeline.backend, measure);
    const font = new SetFont(this, spec, measured, metrics || SYSTEM_METRICS);
    this.fonts.set(place, [...(this.fonts.get(place) ?? []), font]);
    return font;
  }

  width(text: string, { measured: { face, widths, slot } }: SetFont): number {
    let width = widths.get(text);
    if (width === undefined) {
      width = this.measure(text, face, slot).width / this.pipeline.backend.textMagnification;
      this.characters += 16 + text.length;
      if (this.characters > MOST_CHARACTERS) {
        widths.clear();
        this.dropWidths();
      }
      widths.set(text, width);
    }
    return width;
  }

  private dropWidths(): void {
    for (const { widths } of this.faces.values()) widths.clear();
    this.characters = 0;
  }

  private dropFonts(): void {
    this.dropWidths();
    this.fonts.clear();
    this.faces.clear();
    this.fontCount = 0;
    this.scale = this.pipeline.scale;
  }

  private measure(text: string, face: Typeface, slot: number): TextMetrics {
    const { backend } = this.pipeline;
    this.scratches[slot] ??= { context: backend.createSurface(1, 1).context };
    const scratch = this.scratches[slot];
    if (face !== scratch.face) useTypeface(backend, scratch.context, face);
    scratch.face = face;
    return scratch.context.measureText(text);
  }
}
