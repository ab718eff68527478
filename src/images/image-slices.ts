import { rectOutline } from '../geometry/outline-shapes.js';
import { type Rect, rect, ZERO_RECT } from '../geometry/rect.js';
import type { Sides } from '../layout/edges.js';
import { paintImage } from '../render/canvas/image.js';
import type { Surfaces } from '../render/canvas/surface.js';
import type { Bitmap, Drawable, Interpolation, Painter } from '../render/painter.js';

/** How a resizable image fills its frame, if not by stretching whole. */
export interface Slicing {
  /** The widths of the top, left, bottom and right borders, in points. */
  readonly caps: Sides;
  readonly isTiled: boolean;
}

/** A small tile is repeated to about this many pixels a side beforehand, so that few calls cover a frame. */
const LEAST_TILE = 256;

/** One of the up to three bands across an axis. */
interface Band {
  /** Where it starts and how long it is in the picture, in pixels. */
  readonly from: number;
  readonly pixels: number;
  readonly isMiddle: boolean;
  /** How many times its piece holds it. */
  readonly copies: number;
}

function bandsOf(pixels: number, first: number, last: number, isTiled: boolean): Band[] {
  // Caps that meet leave one pixel between them to fill the middle with.
  const start = Math.min(Math.round(first), pixels - 1);
  const end = Math.max(pixels - Math.round(last), start + 1);
  const copies = isTiled ? Math.ceil(LEAST_TILE / (end - start)) : 1;
  return [
    { from: 0, pixels: start, isMiddle: false, copies: 1 },
    { from: start, pixels: end - start, isMiddle: true, copies },
    { from: end, pixels: pixels - end, isMiddle: false, copies: 1 },
  ];
}

/** The four places that bound the bands. Caps shrink only if they do not fit. */
function edgesOf(bands: readonly Band[], start: number, length: number, scale: number): number[] {
  const points = Math.min(1 / scale, length / (bands[0].pixels + bands[2].pixels));
  return [start, start + bands[0].pixels * points, start + length - bands[2].pixels * points, start + length];
}

/** A picture cut into corners, edges and a middle. Each is a copy, so that stretching it draws in nothing from beside it. */
export class ImageSlices {
  private readonly columns: Band[];
  private readonly rows: Band[];
  private readonly pieces: (Bitmap | null)[];

  constructor(
    backend: Surfaces,
    bitmap: Bitmap,
    private readonly slicing: Slicing,
    private readonly scale: number,
  ) {
    const [top, left, bottom, right] = slicing.caps.map((cap) => cap * scale);
    const [width, height] = [Math.ceil(bitmap.width), Math.ceil(bitmap.height)];
    this.columns = bandsOf(width, left, right, slicing.isTiled);
    this.rows = bandsOf(height, top, bottom, slicing.isTiled);
    const whole = backend.createSurface(width, height);
    const request = { backend, width, height, visible: rect(0, 0, 1, 1), interpolation: 'high' } as const;
    whole.context.drawImage((bitmap.render?.(request) ?? bitmap).source as CanvasImageSource, 0, 0, width, height);
    this.pieces = this.rows.flatMap((row) =>
      this.columns.map((column) => {
        if (row.pixels === 0 || column.pixels === 0) return null;
        const one = backend.createSurface(column.pixels, row.pixels);
        one.context.drawImage(whole.canvas, -column.from, -row.from);
        const size = { width: column.pixels * column.copies, height: row.pixels * row.copies };
        if (column.copies * row.copies === 1) return { ...size, source: one.canvas };
        const { canvas, context } = backend.createSurface(size.width, size.height);
        context.fillStyle = context.createPattern(one.canvas, 'repeat') as CanvasPattern;
        context.fillRect(0, 0, size.width, size.height);
        return { ...size, source: canvas };
      }),
    );
  }

  draw(painter: Painter, frame: Rect, interpolation: Interpolation): void {
    const xs = edgesOf(this.columns, frame.x, frame.width, this.scale);
    const ys = edgesOf(this.rows, frame.y, frame.height, this.scale);
    const drawable = (draw: Drawable['draw']): Drawable => ({ bounds: frame, key: null, mayBlend: true, draw });
    const cells = drawable((on) => {
      for (const [at, piece] of this.pieces.entries()) {
        const [column, row] = [at % 3, Math.floor(at / 3)];
        const cell = rect(xs[column], ys[row], xs[column + 1] - xs[column], ys[row + 1] - ys[row]);
        if (!piece || !(cell.width > 0 && cell.height > 0)) continue;
        if (!this.slicing.isTiled) paintImage(on, piece, cell, interpolation);
        else {
          const width = this.columns[column].isMiddle ? piece.width / this.scale : cell.width;
          const height = this.rows[row].isMiddle ? piece.height / this.scale : cell.height;
          const tiles = drawable((inner) => tile(inner, piece, cell, { ...cell, width, height }, interpolation));
          on.clip(rectOutline(cell), ZERO_RECT, false, tiles);
        }
      }
    });
    // Where two pieces share a pixel, adding them up leaves no seam.
    painter.flatten(drawable((layer) => layer.blend('plusLighter', cells)));
  }
}

function tile(painter: Painter, piece: Bitmap, cell: Rect, first: Rect, interpolation: Interpolation): void {
  const { visible } = painter;
  const { width, height } = first;
  const skipped = (from: number, to: number, step: number): number =>
    Math.max(0, Math.floor((to - from) / step)) * step;
  const right = Math.min(cell.x + cell.width, visible.x + visible.width);
  const bottom = Math.min(cell.y + cell.height, visible.y + visible.height);
  for (let y = cell.y + skipped(cell.y, visible.y, height); y < bottom; y += height)
    for (let x = cell.x + skipped(cell.x, visible.x, width); x < right; x += width)
      paintImage(painter, piece, rect(x, y, width, height), interpolation);
}
