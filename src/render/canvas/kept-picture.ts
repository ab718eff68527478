import type { Point, Size } from '../../geometry/point.js';
import {
  area,
  containsRect,
  intersection,
  isEmpty,
  outset,
  overlaps,
  type Rect,
  rect,
  roundOut,
  translate,
  union,
  ZERO_RECT,
} from '../../geometry/rect.js';
import { compose, IDENTITY, type Transform, transformRect, translation } from '../../geometry/transform.js';
import { CLEAR } from '../../paint/rgba.js';
import type { Keepable } from '../painter.js';
import { copySurface } from './copy.js';
import type { TargetPainter } from './target.js';

/** Each tile also holds this many pixels of its neighbours, so that resampling leaves no seams. */
const GUTTER = 2;
const SIDE = 256 - 2 * GUTTER;
/** The depth of a strip. */
const STRIP = 128;

interface Tile {
  /** The pixels of the picture that it shows, and those that its layer holds. */
  readonly cell: Rect;
  readonly held: Rect;
  readonly layer: TargetPainter;
  /** Covers what has changed since it was painted. That waits until it shows, which rows that have left never do. */
  stale: Rect;
}

/** Some content as tiles of bitmap. Tiles, unlike one large bitmap, can be made a few at a time and used again. */
export class KeptPicture {
  /** How many pixels its tiles hold. */
  pixels = 0;
  /** False if it holds text that a capture may set otherwise. It then serves only while its content moves. */
  isFaithful = true;
  /** Content that has outgrown a tile may well do so again, and gets whole ones from then on. */
  private hasGrown = false;
  private readonly tiles = new Map<string, Tile>();
  /** Where the grid starts, which is such that small content takes one tile. */
  private readonly start: Point;

  private readonly side: Size;
  readonly gutter: number;

  /**
   * `matrix` takes the content's coordinates to the picture's pixels. Given the part that shows of content that
   * scrolls up or down, it is kept as strips of that width, which can only be copied. Each row is then drawn once.
   */
  constructor(
    private readonly content: Keepable,
    readonly matrix: Transform,
    column?: Rect,
  ) {
    const { x, y } = this.pixelsOf(content.bounds);
    this.start = { x: column?.x ?? x, y };
    this.side = column ? { width: column.width, height: STRIP } : { width: SIDE, height: SIDE };
    this.gutter = column ? 0 : GUTTER;
  }

  private pixelsOf(region: Rect): Rect {
    return roundOut(outset(transformRect(this.matrix, region), GUTTER));
  }

  /** The cells that hold the content's ink within a region, by their keys. */
  private cellsIn(region: Rect): [string, Rect][] {
    const { x, y, width, height } = intersection(region, this.pixelsOf(this.content.bounds));
    const { start, side } = this;
    const cells: [string, Rect][] = [];
    for (let top = y - modulo(y - start.y, side.height); top < y + height && width > 0; top += side.height)
      for (let left = x - modulo(x - start.x, side.width); left < x + width; left += side.width)
        cells.push([`${left},${top}`, rect(left, top, side.width, side.height)]);
    return cells;
  }

  /** Makes the tiles that a region lacks, until they hold `allowance` pixels more. Returns whether it has them all. */
  cover(region: Rect, painter: TargetPainter, allowance: number): boolean {
    const most = this.pixels + allowance;
    for (const [key, cell] of this.cellsIn(region)) {
      if (this.tiles.has(key)) continue;
      if (this.pixels >= most) return false;
      const held = this.hasGrown
        ? outset(cell, this.gutter)
        : intersection(outset(cell, this.gutter), this.pixelsOf(this.content.bounds));
      const layer = painter.openLayer(held) as TargetPainter;
      layer.under = null;
      layer.isOnScreenGrid = false;
      layer.ground = CLEAR;
      layer.phase = held;
      layer.matrix = compose(translation(-held.x, -held.y), this.matrix);
      this.paint(layer);
      this.tiles.set(key, { cell, held, layer, stale: ZERO_RECT });
      this.pixels += area(held);
    }
    return true;
  }

  private paint(layer: TargetPainter): void {
    const { looseLines } = layer.workspace;
    this.content.drawContent(layer);
    this.isFaithful &&= layer.workspace.looseLines === looseLines;
  }

  /** Notes where the content has changed. */
  invalidate(changes: readonly Rect[]): void {
    for (const change of changes) {
      const region = isEmpty(change) ? change : this.pixelsOf(change);
      for (const [key, tile] of this.tiles) {
        const part = intersection(region, outset(tile.cell, this.gutter));
        if (isEmpty(part)) continue;
        if (containsRect(tile.held, part)) tile.stale = union(tile.stale, part);
        else {
          this.hasGrown = true;
          this.remove(key);
        }
      }
    }
  }

  /** Paints again what has changed in the tiles where it shows in a region. */
  mend(region: Rect): void {
    for (const tile of this.tiles.values()) {
      const { held, layer, stale } = tile;
      if (isEmpty(intersection(stale, region))) continue;
      tile.stale = ZERO_RECT;
      layer.repaint(translate(stale, -held.x, -held.y), () => this.paint(layer));
    }
  }

  /** Lets go of the tiles that lie outside a region. */
  trimTo(region: Rect): void {
    for (const [key, { cell }] of this.tiles) if (!overlaps(cell, region)) this.remove(key);
  }

  private remove(key: string): void {
    const { held, layer } = this.tiles.get(key) as Tile;
    this.tiles.delete(key);
    this.pixels -= area(held);
    layer.close();
  }

  /** Draws a region that it covers. `toPainter` takes its pixels to the painter's. */
  draw(region: Rect, painter: TargetPainter, toPainter: Transform, isCopy: boolean): void {
    const { a, b, c, d, tx, ty } = toPainter;
    const tiles = this.cellsIn(region).map(([key]) => this.tiles.get(key) as Tile);
    if (isCopy) {
      for (const { cell, held, layer } of tiles)
        copySurface(painter, layer.surface, held.x + tx, held.y + ty, translate(intersection(cell, held), tx, ty));
      return;
    }
    const isTurned = b !== 0 || c !== 0;
    // Along a slanting seam each of two tiles covers a part of each pixel, and only adding them up makes it whole.
    const sum =
      isTurned && tiles.length > 1
        ? painter.openLayer(roundOut(intersection(transformRect(toPainter, region), painter.area)))
        : null;
    const target = sum ?? painter;
    if (sum) sum.operation = 'lighter';
    target.prepare(isTurned ? compose(sum?.fromUnder ?? IDENTITY, toPainter) : IDENTITY);
    target.useSmoothing(true);
    for (const { cell, held, layer } of tiles) {
      let from = intersection(cell, held);
      let to = from;
      if (!isTurned) {
        // Upright tiles meet on whole pixels.
        const { x, y, width, height } = transformRect(toPainter, from);
        const [left, top] = [Math.round(x), Math.round(y)];
        to = intersection(rect(left, top, Math.round(x + width) - left, Math.round(y + height) - top), painter.area);
        from = rect((to.x - tx) / a, (to.y - ty) / d, to.width / a, to.height / d);
      }
      if (!isEmpty(to))
        target.context.drawImage(
          layer.surface.canvas,
          from.x - held.x,
          from.y - held.y,
          from.width,
          from.height,
          to.x,
          to.y,
          to.width,
          to.height,
        );
    }
    if (sum) painter.composite(sum);
  }
}

const modulo = (distance: number, step: number): number => distance - step * Math.floor(distance / step);
