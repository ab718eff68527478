import type { Outline } from '../../geometry/outline.js';
import type { Size } from '../../geometry/point.js';
import { rect } from '../../geometry/rect.js';
import type { Vector } from '../../motion/vector.js';
import { type Reader, type Source, track, unsubscribe } from '../../state/state.js';
import { type Animated, assign, sameVector } from '../../tree/animated.js';
import type { Node } from '../../tree/node.js';
import type { Figure } from './figure.js';

const MOST_SHARED = 512;

/** Equal shapes share one outline, and with it everything that is cached by outline. */
const shared = new Map<string, Outline>();

/** A figure whose numbers animate. Its outline is rebuilt only when they or its size change. */
export class AnimatedFigure implements Reader {
  sources: Source[] | null = null;
  private figure: Figure | undefined;
  private attribute: Animated | null = null;
  private outline: Outline | null = null;
  private values: Vector | null = null;
  private width = 0;
  private height = 0;
  private inset = 0;

  constructor(private readonly owner: Node) {}

  set(figure: Figure): void {
    if (!figure.isLike(this.figure)) this.attribute?.reset(figure.values);
    if (this.attribute || figure.values.length > 0) this.attribute = assign(this.attribute, this.owner, figure.values);
    if (figure !== this.figure) this.outline = null;
    this.figure = figure;
  }

  /** A custom shape has read a state that has now changed. */
  markDirty(): void {
    this.outline = null;
    this.owner.markDirty();
  }

  release(): void {
    unsubscribe(this);
  }

  /** The outline as shown now, for a frame of this size at the origin. */
  outlineIn({ width, height }: Size, inset = 0): Outline {
    const figure = this.figure as Figure;
    const values = this.attribute?.shown ?? figure.values;
    const isSame = width === this.width && height === this.height && inset === this.inset;
    if (this.outline && isSame && sameVector(values, this.values as Vector)) return this.outline;
    const name = figure.key;
    const key = name && `${name}${width},${height},${inset},${values}`;
    let outline = key ? shared.get(key) : undefined;
    outline ??= track(this, () => figure.outline(rect(0, 0, width, height), values, inset));
    if (shared.size >= MOST_SHARED) shared.clear();
    if (key) shared.set(key, outline);
    this.outline = outline;
    this.values = values;
    this.width = width;
    this.height = height;
    this.inset = inset;
    return outline;
  }
}
