import type { Backend, Context } from '../render/canvas/backend.js';
import type { Typeface } from '../render/painter.js';

/** Inter has it, and Inter ends every list of families. */
const EMPTY_BOX = '□';
const PROBE_SCALE = 1 / 8;

/**
 * For a character that no font has, Pango draws a box of hex digits that ignores the context's scale, and so covers
 * the stage when text is magnified. The same fault shows which characters those are: their width follows the scale.
 */
export function replacerOfMissingGlyphs(backend: Backend): (text: string, face: Typeface) => string {
  const missing = new Map<string, boolean>();
  let context: Context | undefined;

  function widthAt(scale: number, font: string, character: string): number {
    context ??= backend.createSurface(1, 1).context;
    context.setTransform(scale, 0, 0, scale, 0, 0);
    context.font = font;
    // Only drawing tells Pango of the scale.
    context.fillText(character, 0, 0);
    return context.measureText(character).width;
  }

  return (text, face) =>
    text.replace(/[^ -~\p{Default_Ignorable_Code_Point}]/gu, (character) => {
      const font = backend.cssFont({ ...face, size: 256 });
      const key = character + font;
      if (!missing.has(key))
        missing.set(key, widthAt(PROBE_SCALE, font, character) > 2 * widthAt(1, font, character) + 16);
      return missing.get(key) ? EMPTY_BOX : character;
    });
}
