import type { Size } from '../geometry/point.js';

const PIXELS_PER_UNIT: Record<string, number> = { '': 1, px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 37.8, mm: 3.78, em: 16 };
/** What a browser gives an image that states no size. */
const DEFAULT_SIZE = { width: 300, height: 150 };
/** Only a declaration, comments and a doctype may come first, so that a web page with an icon in it is no SVG file. */
const ROOT = /^((?:\s|<\?[^>]*>|<!--(?:(?!-->).)*-->|<!DOCTYPE[^>[]*(?:\[[^\]]*\])?\s*>)*<svg)(\s[^>]*|)>/s;

const attribute = (name: string): RegExp => new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)["']`);

/** A length that is negative, zero or endless counts as not given. */
const usable = (length: number): number => (length > 0 && length < Infinity ? length : Number.NaN);

/** An SVG file, which can be rewritten to decode at any resolution. */
interface Svg {
  /** Null for a file that is cut off. */
  readonly size: Size | null;
  enlarged(factor: number): Uint8Array;
}

/** Null if the bytes are not SVG. */
export function readSvg(bytes: Uint8Array): Svg | null {
  const text = new TextDecoder().decode(bytes);
  const root = ROOT.exec(text);
  if (!root) return null;
  const [whole, start, attributes] = root;
  const viewBox = attribute('viewBox').exec(attributes)?.[1];
  const [, , boxWidth, boxHeight] = (viewBox ?? '')
    .trim()
    .split(/[\s,]+/)
    .map((part) => usable(Number(part)));
  const [givenWidth, givenHeight] = ['width', 'height'].map((name) => {
    const [, number, unit] = /^\s*([\d.]+)(\S*)/.exec(attribute(name).exec(attributes)?.[1] ?? '') ?? [];
    return usable(Number(number) * PIXELS_PER_UNIT[unit]);
  });
  const width = givenWidth || (givenHeight * boxWidth) / boxHeight || boxWidth || DEFAULT_SIZE.width;
  const height = givenHeight || (width * boxHeight) / boxWidth || DEFAULT_SIZE.height;
  const others = attributes.replace(attribute('width'), '').replace(attribute('height'), '');
  const box = viewBox ? '' : ` viewBox="0 0 ${width} ${height}"`;
  return {
    size: text.includes('</svg') ? { width, height } : null,
    enlarged(factor: number): Uint8Array {
      const size = ` width="${Math.ceil(width * factor)}" height="${Math.ceil(height * factor)}"`;
      return new TextEncoder().encode(`${start}${size}${box}${others}>${text.slice(whole.length)}`);
    },
  };
}
