import type { Outline } from '../geometry/outline.js';
import type { Stroke } from '../geometry/outline-stroke.js';
import type { Point, Size } from '../geometry/point.js';
import type { Projection } from '../geometry/projection.js';
import type { Rect } from '../geometry/rect.js';
import type { Transform } from '../geometry/transform.js';
import type { ColorMatrix } from '../paint/color-matrix.js';
import type { Paint } from '../paint/paint.js';
import type { Rgba } from '../paint/rgba.js';
import type { BlendMode } from './blend-mode.js';
import type { Surfaces } from './canvas/surface.js';

/** Anything in the display list. */
export interface Drawable {
  /** Covers all the ink. */
  readonly bounds: Rect;
  /** A closer box round its ink, where `bounds` allows for more than it turns out to need. */
  readonly tightBounds?: Rect;
  /** Equal for two drawables that look the same wherever their bounds lie; null if unknown. */
  readonly key: string | null;
  /** Whether some of it may have a blend mode. */
  readonly mayBlend?: boolean;
  /** True if no two of its leaves overlap, so that fading a picture of it is the same as fading each. */
  readonly isOneLayer?: boolean;
  /** Given if it is several drawables, back to front, and nothing more. */
  readonly parts?: readonly Drawable[];
  /** Given if it is one filled or stroked outline, and nothing more. */
  readonly shape?: PaintedShape;
  draw(painter: Painter): void;
}

export interface PaintedShape {
  readonly outline: Outline;
  readonly frame: Rect;
  readonly paint: Paint;
  /** A stroke, or for a fill, whether it follows the even-odd rule. */
  readonly style: Stroke | boolean;
}

/** Content that takes less effort than this, in microseconds, is never worth a picture. */
export const LEAST_WORK_TO_KEEP = 60;

/** Content that is costly to draw, and tells what has changed in it. */
export interface Keepable extends Drawable {
  /** Whether it is worth keeping from its first showing, before its cost is measured. */
  readonly isSurelyCostly: boolean;
  /** Whether an animation is moving it, which has further to go. */
  readonly isUnderWay: boolean;
  /** The regions that have changed since the last call; null if that may be all of it. */
  takeChanges(): readonly Rect[] | null;
  /** Draws the content itself. */
  drawContent(painter: Painter): void;
  /** Asks for it to be repainted in the next frame. */
  repaintSoon(): void;
}

export type { Stroke };

export interface Shadow extends Point {
  readonly color: Rgba;
  /** The Gaussian's standard deviation. */
  readonly radius: number;
}

/** How a font looks, apart from its size. */
export type FontDesign = 'default' | 'rounded' | 'serif' | 'monospaced';

export interface Typeface {
  /** Null for the system font. */
  readonly family: string | null;
  readonly design: FontDesign;
  readonly size: number;
  readonly weight: number;
  readonly italic: boolean;
}

/** Text that is drawn in one call. Its point is the left end of its baseline, relative to the frame's origin. */
export interface TextLine extends Point {
  /** Control characters in it give its direction. */
  readonly text: string;
  readonly face: Typeface;
  readonly width: number;
}

/** Text at rest is fitted to the pixel grid. Text that moves must not be, or it would jump from pixel to pixel. */
export interface TextMotion {
  readonly isMoving: boolean;
  /** The pixels to a point that it was laid out for. */
  readonly scale: number;
}

/** A decoded image. Its size is in pixels, with any EXIF orientation applied. */
export interface Bitmap extends Size {
  /** What the host's canvas can draw. */
  readonly source: unknown;
  /** Given by a picture that has a better source for each size that it is shown at. */
  render?(request: BitmapRequest): Rendition;
}

/** Where a picture is about to be drawn. The size is that of all of it, in device pixels. */
export interface BitmapRequest extends Size {
  readonly backend: Surfaces;
  /** The part that is being painted, in unit points. */
  readonly visible: Rect;
  readonly interpolation: Interpolation;
}

/** Something that a canvas can draw, and the `part` of the picture that it shows, in unit points, if not all. */
export interface Rendition {
  readonly source: unknown;
  readonly part?: Rect;
}

/** How an image is sampled when it is scaled. */
export type Interpolation = 'none' | 'low' | 'medium' | 'high';

/** Draws from the frame's corner. `paint` adds a drawable to what the context holds by then. */
export type RawDraw = (context: CanvasRenderingContext2D, paint: (content: Drawable) => void) => void;

/** A change to each pixel that may read its opacity. */
export interface PixelMapping {
  /** Four rows of red, green, blue, opacity and a bias. */
  readonly matrix: readonly number[];
  /** What the new opacity is multiplied by, for old ones at even steps from clear to opaque. */
  readonly coverage: readonly number[];
}

/** What the display list draws with. Outlines are relative to their frame's origin, and paints span the frame. */
export interface Painter {
  /** The part of the current coordinate space that is being painted. */
  readonly visible: Rect;
  /** Given by a painter that shows frame after frame: a running estimate of its effort, in microseconds. */
  readonly work?: number;
  /** Such a painter may show the content from a picture that it has kept. */
  keep?(content: Keepable): void;
  /** True if passing pixels through software would stall the frame. */
  readonly isOnGpu?: boolean;
  /** Given by a painter that can map pixels without making them. */
  remap?(mapping: PixelMapping, content: Drawable): void;

  fill(outline: Outline, frame: Rect, paint: Paint, eoFill: boolean): void;
  stroke(outline: Outline, frame: Rect, paint: Paint, stroke: Stroke): void;
  text(line: TextLine, frame: Rect, paint: Paint, motion?: TextMotion): void;
  /** Replaces what lies inside the outline with a blurred and recoloured copy of it. */
  backdrop(outline: Outline, frame: Rect, radius: number, matrices: readonly ColorMatrix[], eoFill?: boolean): void;

  // A canvas painter has neither of these, or every page would carry them. Call `paintImage` and `paintRaw`.
  image?(bitmap: Bitmap, frame: Rect, interpolation: Interpolation): void;
  raw?(frame: Rect, draw: RawDraw): void;

  /** Draws items back to front. Seeing them together lets a painter batch them. */
  series(items: readonly Drawable[]): void;
  transform(transform: Transform, content: Drawable): void;
  project(projection: Projection, content: Drawable): void;
  clip(outline: Outline, frame: Rect, eoFill: boolean, content: Drawable): void;
  mask(mask: Drawable, content: Drawable): void;
  flatten(content: Drawable): void;
  fade(opacity: number, content: Drawable): void;
  recolor(matrix: ColorMatrix, content: Drawable): void;
  blend(mode: BlendMode, content: Drawable): void;
  blur(radius: number, isOpaque: boolean, content: Drawable): void;
  /** Draws the shadow alone. */
  shadow(shadow: Shadow, content: Drawable): void;
}
