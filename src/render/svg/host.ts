import type { Outline } from '../../geometry/outline.js';
import type { Backend } from '../canvas/backend.js';
import type { TextLine } from '../painter.js';
import type { Pixels } from '../software/pixels.js';

/** What the SVG painter needs from a host. */
export interface SvgHost {
  /** Draws the parts that SVG cannot express. */
  readonly backend: Backend;
  /** Whether `outlineOf` traces the pixels of emoji too, which makes it useless for a line that has them. */
  readonly tracesColorGlyphs: boolean;
  /** The glyphs of a line as the backend sets them, with the left end of the baseline at the origin. */
  outlineOf(line: TextLine): Outline;
  /** The address of a picture, with the picture in it. */
  dataURL(pixels: Pixels): string;
}
