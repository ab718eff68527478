import type { Size } from '../../geometry/point.js';
import type { ColorScheme } from '../../layout/settings.js';
import { checkPixelSize } from '../../render/limits.js';
import type { Pixels } from '../../render/software/pixels.js';
import { labelWidth, traceLabel } from './glyphs.js';

type Rgb = ArrayLike<number>;

// Users keep sheets as goldens, so every measure and colour here is part of a stored format.
const GAP = 12;
const CAPTION = 18;
const LABEL_TOP = 7;
const CHECK = 8;
const PALETTES = {
  light: { paper: [242, 242, 247], edge: [209, 209, 214], ink: [88, 88, 94], checks: [255, 232] },
  dark: { paper: [28, 28, 30], edge: [72, 72, 74], ink: [174, 174, 178], checks: [0, 34] },
};

/** Times with as many decimals as the finest needs, up to two, or more where that would make two of them read alike. */
export function labelsOf(times: readonly number[]): string[] {
  const serves = (digits: number): boolean =>
    (digits > 1 || times.every((time) => Math.abs(Number(time.toFixed(digits)) - time) < 1e-9)) &&
    new Set(times.map((time) => time.toFixed(digits))).size === new Set(times).size;
  const digits = [1, 2, 3, 4, 5].find(serves) ?? 6;
  return times.map((time) => `${time.toFixed(digits)} s`);
}

/** The count of columns that comes nearest to a 16:10 sheet while leaving few cells empty. */
function bestColumns(count: number, cell: Size): number {
  const cost = (columns: number): number => {
    const rows = Math.ceil(count / columns);
    return (
      Math.abs(Math.log((columns * cell.width) / (rows * cell.height) / 1.6)) + (4 * (columns * rows - count)) / count
    );
  };
  let best = 1;
  for (let columns = 2; columns <= count; columns++) if (cost(columns) < cost(best)) best = columns;
  return best;
}

interface SheetStyle {
  readonly scale: number;
  readonly colorScheme: ColorScheme;
  readonly columns?: number;
}

/** A grid of frames, each with its time beneath it and a chequerboard behind what is transparent. */
export class Sheet {
  readonly pixels: Pixels;
  private readonly labels: string[];
  private readonly columns: number;
  /** Pixels per unit of the margins and labels: whole, so that they stay sharp. */
  private readonly unit: number;
  /** From one frame's corner to the next. */
  private readonly cell: Size;
  private readonly palette: (typeof PALETTES)[ColorScheme];

  constructor(call: string, times: readonly number[], frame: Size, style: SheetStyle) {
    this.labels = labelsOf(times);
    this.palette = PALETTES[style.colorScheme];
    this.unit = Math.max(1, Math.round(style.scale));
    const widestLabel = Math.ceil(labelWidth(this.labels[times.length - 1]) * this.unit);
    this.cell = {
      width: Math.max(frame.width, widestLabel) + GAP * this.unit,
      height: frame.height + (CAPTION + GAP) * this.unit,
    };
    this.columns = Math.min(times.length, style.columns ?? bestColumns(times.length, this.cell));
    const width = this.columns * this.cell.width + GAP * this.unit;
    const height = Math.ceil(times.length / this.columns) * this.cell.height + GAP * this.unit;
    checkPixelSize(call, 'the sheet', width, height, 'Use fewer frames or a smaller scale');
    this.pixels = { width, height, data: new Uint8ClampedArray(width * height * 4).fill(255) };
    this.fill(0, 0, width, height, this.palette.paper);
  }

  place(index: number, { width, height, data }: Pixels): void {
    const { unit, palette } = this;
    const left = GAP * unit + (index % this.columns) * this.cell.width;
    const top = GAP * unit + Math.floor(index / this.columns) * this.cell.height;
    this.fill(left - unit, top - unit, width + 2 * unit, height + 2 * unit, palette.edge);
    const sheet = this.pixels.data;
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const from = (y * width + x) * 4;
        const to = ((top + y) * this.pixels.width + left + x) * 4;
        const check = palette.checks[(Math.floor(x / (CHECK * unit)) + Math.floor(y / (CHECK * unit))) % 2];
        for (let part = 0; part < 3; part++)
          sheet[to + part] = check + ((data[from + part] - check) * data[from + 3]) / 255;
      }
    }
    traceLabel(this.labels[index], unit, (x, y, cover) =>
      this.blend(left + x, top + height + LABEL_TOP * unit + y, palette.ink, cover),
    );
  }

  private fill(left: number, top: number, width: number, height: number, color: Rgb): void {
    for (let y = top; y < top + height; y++) for (let x = left; x < left + width; x++) this.blend(x, y, color, 1);
  }

  private blend(x: number, y: number, color: Rgb, cover: number): void {
    const { width, data } = this.pixels;
    const at = (y * width + x) * 4;
    for (let part = 0; part < 3; part++) data[at + part] += (color[part] - data[at + part]) * cover;
  }
}
