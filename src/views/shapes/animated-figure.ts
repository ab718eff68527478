import type { Outline } from '../../geometry/outline.js';
import type { Size } from '../../geometry/point.js';
import { rect } from '../../geometry/rect.js';
import type { Vector } from '../../motion/vector.js';
import { sameVector } from '../../motion/vector.js';
import { type Reader, type Source, track, unsubscribe } from '../../state/state.js';
import { type Animated, assign } from '../../tree/animated.js';
import type { Node } from '../../tree/node.js';
import type { Figure } from './figure.js';

/** An outline, and what it was made for. */
interface Built extends Size {
  readonly outline: Outline;
  readonly inset: number;
  readonly values: Vector;
}

const fits = (built: Built, width: number, height: number, inset: number, values: Vector): boolean =>
  built.width === width && built.height === height && built.inset === inset && sameVector(built.values, values);

const MOST_SHARED = 512;

/** Equal shapes share one outline, and with it everything that is cached by outline. */
const shared = new Map<string, Built>();
/** A run of equal shapes skips even the making of a key. */
let latest: { figure: Figure; built: Built } | undefined;

/** A figure whose numbers animate. Its outline is rebuilt only when they or its size change. */
export class AnimatedFigure implements Reader {
  sources: Source[] | null = null;
  private figure: Figure | undefined;
  private attribute: Animated | null = null;
  private built: Built | undefined;

  constructor(private readonly owner: Node) {}

  set(figure: Figure): void {
    if (!figure.isLike(this.figure)) this.attribute?.reset(figure.values);
    if (this.attribute || figure.values.length > 0) this.attribute = assign(this.attribute, this.owner, figure.values);
    if (figure !== this.figure) this.built = undefined;
    this.figure = figure;
  }

  /** A custom shape has read a state that has now changed. */
  markDirty(): void {
    this.built = undefined;
    this.owner.markDirty();
  }

  release(): void {
    unsubscribe(this);
  }

  /** The outline as shown now, for a frame of this size at the origin. */
  outlineIn({ width, height }: Size, inset = 0): Outline {
    const figure = this.figure as Figure;
    const values = this.attribute?.shown ?? figure.values;
    if (!this.built || !fits(this.built, width, height, inset, values)) {
      const isRepeat = latest?.figure === figure && fits(latest.built, width, height, inset, values);
      this.built = isRepeat ? latest?.built : this.build(figure, width, height, inset, values);
    }
    return (this.built as Built).outline;
  }

  private build(figure: Figure, width: number, height: number, inset: number, values: Vector): Built {
    const name = figure.key;
    const key = name && `${name}${width},${height},${inset},${values}`;
    const draw = (): Outline => figure.outline(rect(0, 0, width, height), values, inset);
    const built = (key && shared.get(key)) || { outline: track(this, draw), width, height, inset, values };
    if (!key) return built;
    if (shared.size >= MOST_SHARED) shared.clear();
    shared.set(key, built);
    latest = { figure, built };
    return built;
  }
}
