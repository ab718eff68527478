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
  union,
} from '../geometry/rect.js';

/** Past either limit, one full repaint is cheaper than the pieces. */
export const MOST_REGIONS = 160;
const LARGEST_SHARE = 0.6;
/** What starting another region costs, in pixels painted. */
const REGION_OVERHEAD = 256;

/** Whether painting the box round two regions costs no more than painting each. */
function areNear(a: Rect, b: Rect): boolean {
  const width = Math.max(a.x + a.width, b.x + b.width) - Math.min(a.x, b.x);
  const height = Math.max(a.y + a.height, b.y + b.height) - Math.min(a.y, b.y);
  return width * height <= area(a) + area(b) + REGION_OVERHEAD;
}

/** The device pixels that the next frame must repaint. */
export class Damage {
  regions: Rect[] = [];
  isFull = false;
  private total = 0;

  constructor(
    readonly surface: Rect,
    private readonly scale: number,
  ) {}

  fill(): void {
    this.isFull = true;
    this.regions = isEmpty(this.surface) ? [] : [this.surface];
  }

  /** Adds a region given in points. */
  readonly add = (region: Rect): void => {
    if (this.isFull || isEmpty(region)) return;
    const added = this.toPixels(region);
    if (isEmpty(added)) return;
    this.absorb(added, areNear);
    if (this.regions.length > MOST_REGIONS || this.total > LARGEST_SHARE * area(this.surface)) this.fill();
  };

  /** Makes sure that each of these regions is repainted in one piece or not at all. */
  keepWhole(regions: readonly Rect[]): void {
    const wholes = regions.map((region) => this.toPixels(region)).filter((whole) => !isEmpty(whole));
    const isCut = (whole: Rect): boolean =>
      this.regions.some((region) => overlaps(region, whole) && !containsRect(region, whole));
    for (let whole = wholes.find(isCut); whole; whole = wholes.find(isCut)) this.absorb(whole, overlaps);
  }

  /** Antialiasing and hairlines reach a pixel past the ink. */
  private toPixels({ x, y, width, height }: Rect): Rect {
    const { scale, surface } = this;
    return roundOut(intersection(outset(rect(x * scale, y * scale, width * scale, height * scale), 1), surface));
  }

  private absorb(added: Rect, belongTogether: (a: Rect, b: Rect) => boolean): void {
    const { regions } = this;
    let merged = added;
    for (let index = regions.length - 1; index >= 0; index--) {
      if (!belongTogether(regions[index], merged)) continue;
      const [taken] = regions.splice(index, 1);
      merged = union(merged, taken);
      this.total -= area(taken);
      index = regions.length;
    }
    regions.push(merged);
    this.total += area(merged);
  }
}
