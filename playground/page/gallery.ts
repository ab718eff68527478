/// <reference types="vite/client" />
import type { Files } from '../../src/cli/play-imports.js';

const sources = import.meta.glob<string>('../scenes/**/*.ts', { query: '?raw', import: 'default', eager: true });

/** The scenes and their support, as text. They run only in the frame. */
export const GALLERY_FILES: Files = Object.fromEntries(
  Object.entries(sources).map(([path, source]) => [path.slice('../scenes/'.length), source]),
);

export const SCENE_NAMES: readonly string[] = Object.keys(GALLERY_FILES)
  .filter((path) => !path.includes('/'))
  .map((path) => path.slice(0, -'.ts'.length))
  .sort();

/** What the playground opens on: it moves by itself, and has curves to tune. */
export const FIRST_SCENE = 'curves';

export const titleOf = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ');
