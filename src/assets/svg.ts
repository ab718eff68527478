import type { Size } from '../geometry/point.js';

const PIXELS_PER_UNIT: Record<string, number> = { '': 1, px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 37.8, mm: 3.78, em: 16 };
/** What a browser gives an image that states no size. */
const DEFAULT_SIZE = { width: 300, height: 150 };
/** Only a declaration, comments and a doctype may come first, so that a web page with an icon in it is no SVG file. */
const PROLOGUE = /\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>[]*(?:\[.*?\]\s*)?>/isy;
const ROOT = /<((?:[\w-]+:)?svg)(\s(?:"[^"]*"|'[^']*'|[^"'>/])*|)(\/?)>/y;
const NAMESPACES = { xmlns: 'http://www.w3.org/2000/svg', 'xmlns:xlink': 'http://www.w3.org/1999/xlink' };

const attribute = (name: string): RegExp => new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`);

/** The value of one attribute among those of a tag. */
export function attributeIn(attributes: string, name: string): string | undefined {
  const found = attribute(name).exec(attributes);
  return found?.[1] ?? found?.[2];
}

/** A length that is negative, zero or endless counts as not given. */
const usable = (length: number): number => (length > 0 && length < Infinity ? length : Number.NaN);

/** An SVG file, mended of what only some hosts put up with. */
export interface Svg {
  readonly size: Size;
  readonly isCutOff: boolean;
  /** Whether a browser would draw the file as it came in the same way. */
  readonly isSound: boolean;
  /** The attributes of its root element. */
  readonly attributes: string;
  /** All that is inside that element. */
  readonly content: string;
  /** The file in this size, with other content if it is given. */
  markup(size: Size, content?: string): string;
}

/** By its byte order mark, its first character, or the encoding that it declares (XML 1.0, appendix F). */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const wide = first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : '';
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  // A file that has been saved again as UTF-8 may still say UTF-16.
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf-16)([\w.:-]+)/i.exec(start)?.[1];
  try {
    return new TextDecoder(wide || declared).decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}

function sizeOf(attributes: string): { size: Size; isStated: boolean; hasBox: boolean } {
  const [, , boxWidth, boxHeight] = (attributeIn(attributes, 'viewBox') ?? '')
    .trim()
    .split(/[\s,]+/)
    .map((part) => usable(Number(part)));
  const [givenWidth, givenHeight] = ['width', 'height'].map((name) => {
    const [, number, unit] = /^\s*([\d.]+(?:e[+-]?\d+)?)(\S*)/.exec(attributeIn(attributes, name) ?? '') ?? [];
    return usable(Number(number) * PIXELS_PER_UNIT[unit]);
  });
  const width = givenWidth || (givenHeight * boxWidth) / boxHeight || boxWidth || DEFAULT_SIZE.width;
  const height = givenHeight || (width * boxHeight) / boxWidth || DEFAULT_SIZE.height;
  return { size: { width, height }, isStated: givenWidth * givenHeight > 0, hasBox: boxWidth * boxHeight > 0 };
}

/** Null if the bytes are not SVG. */
export function readSvg(bytes: Uint8Array): Svg | null {
  const text = decode(bytes);
  let start = 0;
  for (PROLOGUE.lastIndex = 0; PROLOGUE.test(text); ) start = PROLOGUE.lastIndex;
  ROOT.lastIndex = start;
  const [whole, name, attributes, closesItself] = ROOT.exec(text) ?? [];
  if (!whole) return null;
  const end = closesItself ? start + whole.length : text.lastIndexOf(`</${name}`);
  const written = text.slice(start + whole.length, end);
  // Markup that is copied from a page has neither its namespaces nor this entity.
  const content = written.replaceAll('&nbsp;', '&#160;');
  const missing = Object.entries(NAMESPACES).filter(
    ([key]) => !attribute(key).test(attributes) && (key === 'xmlns' || content.includes('xlink:')),
  );
  const { size, isStated, hasBox } = sizeOf(attributes);
  const added = missing.map(([key, address]) => ` ${key}="${address}"`).join('');
  const box = hasBox ? '' : ` viewBox="0 0 ${size.width} ${size.height}"`;
  const others = ['width', 'height', ...(hasBox ? [] : ['viewBox'])].reduce(
    (rest, key) => rest.replace(attribute(key), ''),
    attributes,
  );
  // A doctype may define entities, as Illustrator's does.
  const doctype = /<!DOCTYPE[^>[]*\[.*?\]\s*>/s.exec(text.slice(0, start))?.[0] ?? '';
  return {
    size,
    isCutOff: end < 0,
    isSound: (isStated || hasBox) && !added && content === written,
    attributes,
    content,
    markup: ({ width, height }, inside = content) =>
      `${doctype}<${name} width="${width}" height="${height}"${added}${box}${others}>${inside}</${name}>`,
  };
}
