import type { Point } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import type { Pixels } from '../render/software/pixels.js';
import type { Element } from '../tree/element.js';

/** A `Uint8Array` over a plain `ArrayBuffer`, as `Response` and `Blob` ask. TypeScript before 5.7 can read this spelling. */
export type Bytes = ReturnType<Uint8Array['slice']>;

/** The work that the last frame took. */
export interface StageStats {
  /** Bodies of views and modifiers that ran. */
  readonly bodies: number;
  /** Measurements that were not answered from a cache. */
  readonly measured: number;
  /** Drawings in the repainted regions. */
  readonly drawn: number;
  /** Device pixels in the repainted regions. */
  readonly paintedPixels: number;
}

/** Which pointer an event belongs to, and of what kind it is. */
export interface PointerOptions {
  /** Tells fingers apart. 0 by default. */
  id?: number;
  /** `'mouse'` by default. A touch does not hover. */
  kind?: 'mouse' | 'touch' | 'pen';
  /** With Alt held, one pointer pinches and turns about the view's centre. */
  altKey?: boolean;
}

/** A view tree with a clock, in a page or in Node. Points are in the stage's coordinates. */
export interface Stage {
  /** Seconds since the stage was made. */
  readonly time: number;
  /** Whether nothing is animating or waiting to be shown. Timers that are not yet due do not count. */
  readonly isIdle: boolean;
  /** Its size in points. */
  readonly width: number;
  readonly height: number;
  readonly stats: StageStats;

  /** Moves a manual clock on. Timers and completions on the way run at their exact times. */
  advance(seconds: number): Promise<void>;
  /** Resolves once the images and fonts that are on their way have arrived and are shown. */
  whenLoaded(): Promise<void>;
  /** Replaces the root view. What is unchanged keeps its state, and inside `withAnimation` the change animates. */
  setView(view: Element): void;

  /** The picture now, painted afresh, as straight RGBA in device pixels. */
  pixels(): Pixels;
  /** The picture now, as the bytes of a PNG file. */
  toPNG(): Promise<Bytes>;
  /** The box, as shown now, of the view with this `accessibilityIdentifier`. */
  frameOf(id: string): Rect;

  /** Puts a finger down and lifts it. */
  tap(point: Point): void;
  /** Sends one event of a pointer, at the stage's time. */
  pointer(event: 'down' | 'move' | 'up' | 'cancel', point: Point, options?: PointerOptions): void;
  /** Turns the wheel over a point. A positive `y` shows what lies further down. */
  scroll(point: Point, delta: { x?: number; y?: number }): void;
  /** Presses a key, named as in a `KeyboardEvent`, or `'Shift+Tab'`. */
  key(key: string): void;
  /** Adds text to the focused text field. */
  type(text: string): void;

  /** Removes every view, and lets go of all that the stage holds. */
  dispose(): void;
}
