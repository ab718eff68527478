import type { Pipeline } from '../layout/pipeline.js';
import type { Context } from '../render/canvas/backend.js';
import { useTypeface } from '../render/canvas/typeface.js';
import type { Typeface } from '../render/painter.js';
import type { FontSpec } from './font-spec.js';

/** The system font's ascent, descent and cap height on iOS, in em. Fixed, so that every host has the same lines. */
export const SYSTEM_METRICS: readonly number[] = [0.952, 0.241, 0.705];
const MOST_WIDTHS = 20_000;
const MOST_FONTS = 256;
/** Browsers round a font's ascent and descent to whole pixels, so they are read at a large size. */
const METRICS_SIZE = 400;

/** A font as one backend sets it. */
export interface SetFont {
  readonly face: Typeface;
  readonly key: string;
  readonly ascent: number;
  readonly descent: number;
  readonly capHeight: number;
  /** The gap that the font wants between lines. */
  readonly leading: number;
  readonly hasTabularDigits: boolean;
}

/** What a backend adds if it has limits that a browser has not. */
export interface FontLimits {
  /** Throws if it cannot read a font that has been registered. */
  checkFont?(face: Typeface): void;
  /** The text, with stand-ins for what it would draw wrongly. */
  printable?(text: string, face: Typeface): string;
}

/** Measures text for one stage, and remembers what it has measured. */
export class Typesetter {
  /** How many times fonts have arrived. */
  version = 0;
  private readonly fonts = new Map<string, SetFont>();
  private readonly widths = new Map<string, number>();
  private scratch: Context | undefined;
  private scratchFace: Typeface | undefined;

  constructor(private readonly pipeline: Pipeline) {}

  get limits(): FontLimits {
    return this.pipeline.backend as FontLimits;
  }

  /** Call it when a font has arrived. */
  forget(): void {
    this.version++;
    this.fonts.clear();
    this.widths.clear();
    this.scratch = this.scratchFace = undefined;
  }

  set({
    family,
    design = 'default',
    size,
    weight = 400,
    italic = false,
    pitch,
    hasTabularDigits = false,
  }: FontSpec): SetFont {
    const key = [family, design, weight, italic, hasTabularDigits, size, pitch].join();
    let font = this.fonts.get(key);
    if (!font) {
      const face = { family: family ?? null, design, size, weight, italic };
      this.pipeline.guard(null, () => this.limits.checkFont?.(face));
      const [ascent, descent, capHeight] = (family ? this.metricsOf(face) : SYSTEM_METRICS).map((em) => em * size);
      font = { face, key, ascent, descent, capHeight, leading: pitch ? pitch - ascent - descent : 0, hasTabularDigits };
      if (this.fonts.size >= MOST_FONTS) this.fonts.clear();
      this.fonts.set(key, font);
    }
    return font;
  }

  /** The advance of a run in the font's own digits. */
  width(text: string, font: SetFont): number {
    const key = `${font.key}|${text}`;
    let width = this.widths.get(key);
    if (width === undefined) {
      width = this.measure(text, font.face, ({ width: advance }) => advance);
      if (this.widths.size >= MOST_WIDTHS) this.widths.clear();
      this.widths.set(key, width);
    }
    return width;
  }

  /** The width of the widest digit. */
  digitWidth(font: SetFont): number {
    return Math.max(...Array.from('0123456789', (digit) => this.width(digit, font)));
  }

  private metricsOf(face: Typeface): number[] {
    const large = { ...face, size: METRICS_SIZE };
    // node-canvas gives the font's box under the names of the em box.
    const parts: ((metrics: TextMetrics) => number)[] = [
      (metrics) => metrics.fontBoundingBoxAscent ?? metrics.emHeightAscent,
      (metrics) => metrics.fontBoundingBoxDescent ?? metrics.emHeightDescent,
      (metrics) => metrics.actualBoundingBoxAscent,
    ];
    return parts.map((part) => Math.abs(this.measure('H', large, part)) / METRICS_SIZE);
  }

  private measure(text: string, face: Typeface, part: (metrics: TextMetrics) => number): number {
    const { backend } = this.pipeline;
    this.scratch ??= backend.createSurface(1, 1).context;
    if (face !== this.scratchFace) useTypeface(backend, this.scratch, face);
    this.scratchFace = face;
    return part(this.scratch.measureText(text)) / backend.textMagnification;
  }
}
