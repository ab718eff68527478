import type { FontDesign } from '../render/painter.js';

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

/** The faces that wait for a Node backend to take them. A page keeps its own, in `document.fonts`. */
export const fontFiles: FontFile[] = [];

/** The registered families that stand for the system font. */
export const systemFamilies: Partial<Record<FontDesign, string>> = {};

/** How many faces have been registered, on any host. */
export const registered = { count: 0 };
