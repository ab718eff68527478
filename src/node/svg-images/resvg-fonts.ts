import { tagAt } from '../../assets/bytes.js';
import { type SvgFile, warnOfSvg } from '../../images/decoder.js';
import { fontsForSvg, hasText } from '../../images/svg-fonts.js';
import type { FontFile } from '../../text/font-registry.js';
import { writeFontCopy } from '../font-copies.js';
import { bundledPaths } from '../font-table.js';

/** Beyond the Latin, Greek and Cyrillic letters and the punctuation that the bundled fonts have. */
const FAR_LETTER = /[^\0-\u052f\u1e00-\u20bf]|&#(x[\da-f]{3,}|\d{4,});/i;
const SHORTHAND = /(?<![\w-])font\s*:\s*((?:[\w-]+\s+)*?)([\d.]+(?:px|pt|em|%))(?:\s*\/\s*\S+)?\s+/g;
const SERIF = /(font-family\s*[:=](?:&\w+;|[^;>])*?)(?<![\w-])serif\b/g;

const copies = new WeakMap<FontFile, string>();

function spelledOut(_: string, variant: string, size: string): string {
  const [style, weight] = [/italic|oblique/, /bold|\d00/].map((word) => word.exec(variant)?.[0] ?? 'normal');
  return `font-style:${style};font-weight:${weight};font-size:${size};font-family:`;
}

/**
 * resvg does not read the `font` shorthand. It also takes its serif font for any family that it lacks, so that one is
 * set to the sans-serif font, and serif is named outright.
 */
export const withPlainFonts = (markup: string): string =>
  markup.replace(SHORTHAND, spelledOut).replace(SERIF, '$1Lora');

/** The `font` option of resvg for a file: the registered fonts, then the bundled ones, and the machine's if need be. */
export async function fontOptions(file: SvgFile): Promise<object> {
  const { svg } = file;
  if (!hasText(svg)) return { loadSystemFonts: false };
  const { named, fallbacks } = await fontsForSvg(svg);
  const own = [...new Set([...named, ...fallbacks])].flatMap((font) => {
    if (!tagAt(font.bytes, 0).startsWith('wOF')) {
      copies.set(font, copies.get(font) ?? writeFontCopy(font.bytes, font.family));
      return copies.get(font) as string;
    }
    if (named.includes(font)) warnOfSvg(file, `the font ${font.name} is not used`, 'Register it as TTF or OTF');
    return [];
  });
  const bundled = bundledPaths();
  return {
    fontFiles: [...own, ...bundled],
    loadSystemFonts: bundled.length === 0 || FAR_LETTER.test(svg.content),
    defaultFontSize: 16,
    defaultFontFamily: 'Inter',
    serifFamily: 'Inter',
    sansSerifFamily: 'Inter',
    monospaceFamily: 'JetBrains Mono',
  };
}
