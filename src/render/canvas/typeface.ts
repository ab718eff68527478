import type { Typeface } from '../painter.js';
import type { Backend, Context } from './backend.js';

/** Sets the font, `textMagnification` times too large. */
export function useTypeface(backend: Backend, context: Context, face: Typeface): void {
  const { textMagnification } = backend;
  context.font = backend.cssFont(textMagnification === 1 ? face : { ...face, size: face.size * textMagnification });
  // Without it, browsers round advances and lines wrap differently at each scale.
  context.textRendering = 'geometricPrecision';
}
