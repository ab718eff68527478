import type { Backend, Context } from '../render/canvas/backend.js';
import type { Typeface } from '../render/painter.js';
import { areFontsLoading } from '../text/font-events.js';

/** Inter has it, and Inter ends every list of families. */
const EMPTY_BOX = '□';
const UNASSIGNED = '\u{10fffd}';
const PROBE_SIZE = 256;
const PROBE_SCALE = 1 / 8;
const MOST_NAMED = 8;
const MOST_FONTS = 64;
/** Half a surrogate pair is left out too: wrapping measures stretches that are cut anywhere. */
const NEEDS_GLYPH = /[^ -~\p{Default_Ignorable_Code_Point}\p{Cs}]/gu;

/** Whether no font has a character, for a context that has the font set. */
type Probe = (context: Context, character: string) => boolean;

/** Skia draws the first font's stand-in, which measures the same as for a character that is never assigned. */
export const probeSkia: Probe = (context, character) => {
  const [own, none] = [character, UNASSIGNED].map((text) => context.measureText(text));
  const sides = ['Left', 'Right', 'Ascent', 'Descent'] as const;
  return (
    own.width === none.width &&
    sides.every((side) => own[`actualBoundingBox${side}`] === none[`actualBoundingBox${side}`])
  );
};

/** Pango draws a box of hex digits that ignores the context's scale, so its width follows the scale. */
export const probePango: Probe = (context, character) => {
  const [small, whole] = [PROBE_SCALE, 1].map((scale) => {
    context.setTransform(scale, 0, 0, scale, 0, 0);
    // Only drawing tells Pango of the scale.
    context.fillText(character, 0, 0);
    return context.measureText(character).width;
  });
  return small > 2 * whole + 16;
};

const warned = new Set<string>();
const unsaid: string[] = [];

function warnOfUnsaid(): void {
  const all = unsaid.splice(0);
  const names = all.slice(0, MOST_NAMED).map((character) => {
    const code = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
    return `'${character}' (U+${code})`;
  });
  const [more, it] = [
    all.length > MOST_NAMED ? ` or ${all.length - MOST_NAMED} more` : '',
    all.length > 1 ? 'them' : 'it',
  ];
  console.warn(
    `Text: no font has ${names.join(', ')}${more}, so a box shows instead. ` +
      `Register a font that has ${it}, with registerFont(family, source, { fallback: true }).`,
  );
}

/** Each character is named once in a process, and those that one update finds share a warning. */
function warnOf(character: string): void {
  // Text is set again when a font arrives, and that font may have the character.
  if (warned.has(character) || areFontsLoading()) return;
  warned.add(character);
  if (unsaid.push(character) === 1) queueMicrotask(warnOfUnsaid);
}

/**
 * Makes a backend's `printable`, which warns of characters that no font has. With `replaces` it puts an empty box in
 * their place, since Pango's own would cover the stage when text is magnified.
 */
export function findMissingGlyphs(
  backend: Backend,
  probe: Probe,
  replaces: boolean,
): (text: string, face: Typeface) => string {
  const byFont = new Map<string, Map<string, boolean>>();
  let context: Context | undefined;

  return (text, face) => {
    const font = backend.cssFont({ ...face, size: PROBE_SIZE });
    if (!byFont.has(font) && byFont.size >= MOST_FONTS) byFont.clear();
    const missing = byFont.get(font) ?? new Map<string, boolean>();
    byFont.set(font, missing);
    return text.replace(NEEDS_GLYPH, (character) => {
      if (!missing.has(character)) {
        context ??= backend.createSurface(1, 1).context;
        context.font = font;
        missing.set(character, probe(context, character));
      }
      if (!missing.get(character)) return character;
      warnOf(character);
      return replaces ? EMPTY_BOX : character;
    });
  };
}
