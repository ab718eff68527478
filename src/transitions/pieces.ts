import type { Point } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import { about, compose, scaling, translation } from '../geometry/transform.js';
import { pointIn } from '../geometry/unit-point.js';
import { reduceMotionKey } from '../layout/settings.js';
import { together } from '../render/drawings.js';
import { affect } from '../render/effect.js';
import { TransformEffect } from '../render/effects/transform.js';
import type { Drawable } from '../render/painter.js';
import { Animated } from '../tree/animated.js';
import type { Node } from '../tree/node.js';
import { type ContentTransitionValue, contentTransitionKey, fadePiece } from './content-transition-key.js';

/** A part of a text or an icon that comes and goes as one. Its point is where it lies from the frame's centre. */
export interface Piece extends Point {
  /** Pieces of the same key are the same piece, moved or resized. */
  readonly key: string;
  /** Its font size. */
  readonly size: number;
  /** Draws it at rest, for a frame with this centre. */
  draw(center: Point): Drawable;
}

interface Entry {
  piece: Piece;
  /** The phase, the piece's point and its size. */
  readonly attribute: Animated;
  readonly bornIn: number;
}

const valuesOf = ({ x, y, size }: Piece, phase: number): number[] => [phase, x, y, size];

/** Plays a view's content transition, as the pieces that it shows come and go. */
export class Pieces {
  private readonly entries = new Map<string, Entry>();
  private hasBeenSet = false;
  private direction = 1;
  private counted: number | undefined;
  private reducesMotion = false;
  transition: ContentTransitionValue = contentTransitionKey.defaultValue;

  /** An owner that has been drawing without pieces says since which pass. Its first pieces then count as on screen. */
  constructor(
    private readonly owner: Node,
    private shownSincePass?: number,
  ) {}

  get isAtRest(): boolean {
    for (const { attribute } of this.entries.values()) if (!attribute.isAtRest) return false;
    return true;
  }

  /** Call it when the owner updates. */
  readEnvironment(): void {
    this.transition = this.owner.read(contentTransitionKey);
    this.reducesMotion = this.owner.read(reduceMotionKey);
    const { direction } = this.transition;
    if (typeof direction === 'boolean') this.direction = direction ? -1 : 1;
    else if (this.counted !== undefined) this.direction = Math.sign(direction - this.counted) || this.direction;
    this.counted = typeof direction === 'number' ? direction : undefined;
  }

  /** Glyphs roll through. Anything else goes back the way it came, or it would brighten on its way out. */
  private get rolls(): boolean {
    return this.transition.pieces === 'glyphs' && !this.reducesMotion;
  }

  set(pieces: readonly Piece[]): void {
    const { owner, entries, direction } = this;
    const [arrival, exit] = this.rolls ? [-direction, direction] : [1, 1];
    const { passCount } = owner.runtime.motion;
    this.shownSincePass ??= passCount;
    const hasBeenSeen = this.shownSincePass !== passCount;
    const catchesUp = hasBeenSeen && !this.hasBeenSet;
    const animates = hasBeenSeen && this.transition.look !== null && owner.env.scope.resolve().animation !== null;
    this.hasBeenSet = true;
    const wanted = new Set(pieces.map(({ key }) => key));
    for (const [key, { piece, attribute, bornIn }] of entries) {
      const hasLeft = attribute.model[0] !== 0;
      if (hasLeft ? attribute.isAtRest : !wanted.has(key) && (!animates || bornIn === passCount)) entries.delete(key);
      else if (!hasLeft && !wanted.has(key)) attribute.set(valuesOf(piece, exit));
    }
    for (const piece of pieces) {
      const entry = entries.get(piece.key);
      const values = valuesOf(piece, 0);
      if (entry) {
        entry.piece = piece;
        entry.attribute.set(values);
      } else if (catchesUp) entries.set(piece.key, { piece, attribute: Animated.showing(owner, values), bornIn: -1 });
      else {
        const attribute = animates
          ? Animated.between(owner, valuesOf(piece, arrival), values)
          : new Animated(owner, values);
        entries.set(piece.key, { piece, attribute, bornIn: passCount });
      }
    }
    owner.shownValueChanged();
  }

  draw(frame: Rect): Drawable {
    const center = pointIn(frame, 'center');
    const look = (!this.reducesMotion && this.transition.look) || fadePiece;
    const parts: Drawable[] = [];
    for (const { piece, attribute } of this.entries.values()) {
      const [phase, x, y, size] = attribute.shown;
      if (Math.abs(phase) >= 1) continue;
      let drawing = piece.draw(center);
      if (x !== piece.x || y !== piece.y || size !== piece.size) {
        const scaled = about(scaling(size / piece.size, size / piece.size), {
          x: center.x + piece.x,
          y: center.y + piece.y,
        });
        drawing = affect(new TransformEffect(compose(translation(x - piece.x, y - piece.y), scaled)), drawing);
      }
      parts.push(phase === 0 ? drawing : look(drawing, phase, size));
    }
    return together(parts);
  }
}
