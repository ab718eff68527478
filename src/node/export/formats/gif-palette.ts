import { gifenc } from './gifenc.js';
import type { Words } from './patch.js';

/** The first entry is the clear one. */
export const MOST_ENTRIES = 256;
/** The other entries go to the commonest colours as they are, so that flat areas are exact and do not flicker. */
const AVERAGED_COLORS = 192;
/** A colour of fewer pixels than this, as on a smoothed edge, may borrow an entry that is `NEAR` in every channel. */
const FEW_PIXELS = 12;
const NEAR = 6;

export const channelsOf = (color: number): number[] => [color & 255, (color >> 8) & 255, (color >> 16) & 255];
const colorOf = ([red, green, blue]: number[]): number => (red | (green << 8) | (blue << 16) | (255 << 24)) >>> 0;

/** Colours, and the entry that stands for each colour of a patch. */
export interface Palette {
  readonly entries: readonly number[];
  readonly indexOf: ReadonlyMap<number, number>;
}

/** Flat areas make long runs, and a run needs only one look-up. */
function forEachRun(colors: Words, visit: (color: number, start: number, end: number) => void): void {
  for (let start = 0, end = 1; start < colors.length; start = end++) {
    while (end < colors.length && colors[end] === colors[start]) end++;
    visit(colors[start], start, end);
  }
}

/** The opaque colours of a patch with how many pixels each has, commonest first. */
export function countColors(colors: Words): [color: number, count: number][] {
  const counts = new Map<number, number>();
  forEachRun(colors, (color, start, end) => color && counts.set(color, (counts.get(color) ?? 0) + end - start));
  return [...counts].sort((a, b) => b[1] - a[1]);
}

function isNear(one: number, other: number): boolean {
  for (let shift = 0; shift < 24; shift += 8)
    if (Math.abs(((one >> shift) & 255) - ((other >> shift) & 255)) > NEAR) return false;
  return other !== 0;
}

/** A palette that starts with these entries and serves all the colours; null if there is no room for that. */
export function extendPalette(
  start: readonly number[],
  counts: [number, number][],
  mayBorrow: (color: number) => boolean,
): Palette | null {
  const entries = [...start];
  const indexOf = new Map(entries.map((color, index) => [color, index]));
  for (const [color, count] of counts) {
    if (indexOf.has(color)) continue;
    const near = count < FEW_PIXELS && mayBorrow(color) ? entries.findIndex((entry) => isNear(color, entry)) : -1;
    if (near < 0 && entries.length === MOST_ENTRIES) return null;
    indexOf.set(color, near < 0 ? entries.push(color) - 1 : near);
  }
  return { entries, indexOf };
}

/** A palette for a patch of more colours than one can hold. */
export function averagePalette(colors: Words, counts: [number, number][]): Palette {
  const { quantize, nearestColorIndex } = gifenc();
  const averaged = quantize(new Uint8Array(colors.filter((color) => color !== 0).buffer), AVERAGED_COLORS);
  const commonest = counts.slice(0, MOST_ENTRIES - 1 - averaged.length).map(([color]) => channelsOf(color));
  const opaque = [...commonest, ...averaged];
  const indexOf = new Map([[0, 0]]);
  for (const [color] of counts) indexOf.set(color, 1 + nearestColorIndex(opaque, channelsOf(color)));
  return { entries: [0, ...opaque.map(colorOf)], indexOf };
}

export function indicesOf(colors: Words, { indexOf }: Palette): Uint8Array {
  const indices = new Uint8Array(colors.length);
  forEachRun(colors, (color, start, end) => indices.fill(indexOf.get(color) as number, start, end));
  return indices;
}
