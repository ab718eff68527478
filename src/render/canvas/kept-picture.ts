import {
  containsRect,
  intersection,
  isEmpty,
  outset,
  type Rect,
  rect,
  roundOut,
  translate,
  union,
  ZERO_RECT,
} from '../../geometry/rect.js';
import { compose, type Transform, transformRect, translation } from '../../geometry/transform.js';
import type { Keepable } from '../painter.js';
import type { TargetPainter } from './target.js';

/** How far past what is needed a picture is painted, in pixels, so that the next frames find their part ready. */
const LOOK_AHEAD = 32;

/** The four parts of `outer` that lie round `inner`. */
function bandsRound(outer: Rect, inner: Rect): Rect[] {
  if (isEmpty(inner)) return [outer];
  const [right, bottom] = [inner.x + inner.width, inner.y + inner.height];
  return [
    rect(outer.x, outer.y, outer.width, inner.y - outer.y),
    rect(outer.x, bottom, outer.width, outer.y + outer.height - bottom),
    rect(outer.x, inner.y, inner.x - outer.x, inner.height),
    rect(right, inner.y, outer.x + outer.width - right, inner.height),
  ];
}

/** Some content as a bitmap, which is painted only as far as it comes into sight. */
export class KeptPicture {
  /** The bitmap, and the part of the picture's pixels that it has room for. */
  layer: TargetPainter | null = null;
  window: Rect = ZERO_RECT;
  /** Such text looks otherwise at rest. */
  hasMovingText = false;
  /** The part that has been painted. */
  private painted: Rect = ZERO_RECT;

  /** `matrix` takes the content's coordinates to the picture's pixels. */
  constructor(
    readonly content: Keepable,
    readonly matrix: Transform,
  ) {}

  /** Takes a bitmap for another part of the pixels, and carries over what the two have in common. */
  moveTo(window: Rect, painter: TargetPainter): void {
    const layer = painter.openLayer(window) as TargetPainter;
    layer.under = null;
    layer.isOnScreenGrid = false;
    layer.phase = window;
    layer.matrix = compose(translation(-window.x, -window.y), this.matrix);
    this.painted = intersection(this.painted, window);
    if (this.layer && !isEmpty(this.painted)) layer.blit(this.layer.surface, this.window, -window.x, -window.y);
    this.close();
    this.layer = layer;
    this.window = window;
  }

  /** Paints again where the content has changed. */
  mend(changes: readonly Rect[]): void {
    for (const change of changes) {
      if (!isEmpty(change))
        this.paint(intersection(roundOut(outset(transformRect(this.matrix, change), 1)), this.painted));
    }
  }

  /** Paints whatever is missing of a part of its window. */
  cover(needed: Rect): void {
    const { painted } = this;
    if (containsRect(painted, needed)) return;
    const wanted = union(painted, isEmpty(painted) ? outset(needed, LOOK_AHEAD) : grownAway(needed, painted));
    this.painted = intersection(wanted, this.window);
    for (const band of bandsRound(this.painted, painted)) this.paint(band);
  }

  private paint(region: Rect): void {
    const { layer, window } = this;
    if (!layer || isEmpty(region)) return;
    const { movingLines } = layer.workspace;
    layer.repaint(translate(region, -window.x, -window.y), () => this.content.drawContent(layer));
    this.hasMovingText ||= layer.workspace.movingLines > movingLines;
  }

  close(): void {
    this.layer?.close();
  }
}

/** A region with `LOOK_AHEAD` added on the sides where it lies past what is painted. */
function grownAway({ x, y, width, height }: Rect, painted: Rect): Rect {
  const past = (isPast: boolean): number => (isPast ? LOOK_AHEAD : 0);
  const [left, top] = [past(x < painted.x), past(y < painted.y)];
  const right = past(x + width > painted.x + painted.width);
  const bottom = past(y + height > painted.y + painted.height);
  return rect(x - left, y - top, width + left + right, height + top + bottom);
}
