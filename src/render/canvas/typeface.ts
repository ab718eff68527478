import type { Typeface } from '../painter.js';
import type { Backend, Context } from './backend.js';

/** A face belongs to one stage, which makes new ones whenever a font arrives. */
const cssFonts = new WeakMap<Typeface, string>();

/** Sets the font, `textMagnification` times too large. */
export function useTypeface(backend: Backend, context: Context, face: Typeface): void {
  const css = cssFonts.get(face) ?? backend.cssFont({ ...face, size: face.size * backend.textMagnification });
  cssFonts.set(face, css);
  context.font = css;
  // Without it, browsers round advances and lines wrap differently at each scale.
  context.textRendering = 'geometricPrecision';
  // A canvas in a right-to-left page would end each text where it should start.
  context.direction = 'ltr';
}
