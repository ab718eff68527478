import type { Context } from '../render/canvas/backend.js';
import type { FontTable } from './font-table.js';

/** Emoji, and the parts of flags and keycaps. Digits and signs such as © are emoji only with a selector after them. */
const HAS_EMOJI = /\p{Emoji_Presentation}|\ufe0f|\u20e3|(?![©®™])\p{Extended_Pictographic}/u;

/** Lets code that draws on a context name the bundled and the registered fonts, which the backend knows by aliases. */
export function translateFonts(context: Context, fonts: FontTable): void {
  let owner: object = context;
  while (!Object.hasOwn(owner, 'font')) owner = Object.getPrototypeOf(owner);
  const { get, set } = Object.getOwnPropertyDescriptor(owner, 'font') as Required<PropertyDescriptor>;
  const written = new Map<string, string>();
  Object.defineProperty(context, 'font', {
    configurable: true,
    get: (): string => written.get(get.call(context)) ?? get.call(context),
    set(font: string): void {
      const translated = fonts.translate(String(font));
      set.call(context, translated);
      if (translated !== font) written.set(get.call(context), font);
    },
  });
}

/** node-canvas fills the outlines of glyphs, which have no colours. Only text with emoji leaves that way, as it is smoother. */
export function colorEmoji(context: Context): void {
  const cairo = context as Context & { textDrawingMode: 'path' | 'glyph' };
  const { fillText } = context;
  context.fillText = (text, ...place): void => {
    const mode = cairo.textDrawingMode;
    if (HAS_EMOJI.test(text)) cairo.textDrawingMode = 'glyph';
    fillText.call(context, text, ...place);
    cairo.textDrawingMode = mode;
  };
}
