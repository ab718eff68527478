import type { Outline } from '../geometry/outline.js';
import type { Size } from '../geometry/point.js';
import { sameVector } from '../motion/vector.js';
import { type Reader, type Source, track, unsubscribe } from '../state/state.js';
import { Animated } from '../tree/animated.js';
import type { Node } from '../tree/node.js';
import type { Figure } from './figure.js';
import { directedFigure } from './mirrored-figure.js';
import { type BuiltOutline, buildOutline, fits } from './outline-cache.js';

/** A figure whose numbers animate. Its outline is rebuilt only when they or its size change. */
export class AnimatedFigure implements Reader {
  sources: Source[] | null = null;
  private attribute: Animated | null = null;
  private built: BuiltOutline | undefined;

  /** `figure` is the one that its owner already shows, if any. */
  constructor(
    private readonly owner: Node,
    private figure?: Figure,
  ) {}

  set(given: Figure): void {
    const { owner, attribute, figure: previous } = this;
    const figure = directedFigure(given, owner);
    const { values } = figure;
    if (figure !== previous) this.built = undefined;
    this.figure = figure;
    if (!previous || owner.isNew) return;
    if (!figure.isLike(previous)) {
      if (attribute) attribute.reset(values);
      else this.attribute = new Animated(owner, values);
    } else if (attribute) attribute.set(values);
    else if (!sameVector(previous.values, values)) this.attribute = Animated.between(owner, previous.values, values);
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
  outlineIn(size: Size, inset = 0): Outline {
    const figure = this.figure as Figure;
    const values = this.attribute?.shown ?? figure.values;
    if (!this.built || !fits(this.built, size, inset, values))
      this.built = track(this, () => buildOutline(figure, size, inset, values, Boolean(this.attribute?.animator)));
    return this.built.outline;
  }
}
