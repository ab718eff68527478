import type { FontDesign, Typeface } from '../render/painter.js';

/** One face that `registerFont` has read. */
export interface FontFile {
  readonly family: string;
  /** What errors call the file. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** The lightest and the heaviest weight that it serves. */
  readonly weights: readonly [number, number];
  readonly italic: boolean;
}

/** The faces that have been read. A Node backend takes them from here, and so does an SVG file on any host. */
export const fontFiles: FontFile[] = [];

/** The faces that a page or a worker has taken. A stage in another document adds them to that one. */
export const pageFaces = new Set<FontFace>();

/** The registered families that stand for the system font. */
export const systemFamilies: Partial<Record<FontDesign, string>> = {};

/** What has been registered, on any host: how many faces, their families in small letters, and those that are fallbacks. */
export const registered = { count: 0, families: new Set<string>(), fallbacks: new Set<string>() };

/**
 * The families that are asked for a letter, in order. Null stands for the host's own font. The fallbacks follow the
 * first family that is sure to be there, so that they never stand in for a font that is on its way.
 */
export function familiesOf({ family, design }: Pick<Typeface, 'family' | 'design'>): (string | null)[] {
  const names = [family, systemFamilies[design]].filter(Boolean) as (string | null)[];
  names.push(null);
  const sure = names.findIndex((name) => !name || registered.families.has(name.toLowerCase()));
  names.splice(sure + 1, 0, ...registered.fallbacks);
  return names;
}
