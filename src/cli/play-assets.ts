// Which pictures, fonts and data a scene reaches. The server runs none of its code, so it goes by the strings in it.
import { readdirSync, type Stats, statSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { type Files, joinPaths, MODULE_EXTENSION } from './play-imports.js';

export const PICTURE_OR_FONT = /\.(?:a?png|jpe?g|webp|gif|svg|avif|bmp|[ot]tf|ttc|woff2?)$/i;
const MOST_FOLDERS = 200;

export interface Search {
  /** The scene's folder on the disk. */
  readonly root: string;
  /** The folders, by their paths from the root, that a path in the scene may start from. */
  readonly bases: readonly string[];
  readonly strings: readonly string[];
  /** Whether the scene reads files itself, and so may want one that is no picture or font. */
  readonly readsFiles: boolean;
  /** Whether it lists folders, and so may want any picture or font in one that it names. */
  readonly listsFolders: boolean;
  /** Told of each folder in which a new file could change the result. */
  watch(folder: string): void;
}

/** Most strings are no paths, and some are not even legal ones. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => !name.startsWith('.') && name !== 'node_modules');
  } catch {
    return [];
  }
}

/** Whether a name can be put together from these pieces and digits, as in `` `frame-${n}.png` ``. */
function canSpell(name: string, pieces: ReadonlySet<string>): boolean {
  const ends = new Set([0]);
  for (const start of ends) {
    if (/\d/.test(name.charAt(start))) ends.add(start + 1);
    for (let end = start + 1; end <= name.length; end++) if (pieces.has(name.slice(start, end))) ends.add(end);
  }
  return ends.has(name.length);
}

/** The files on the disk, by the paths under which the scene would ask for them. */
export function findAssets({ root, bases, strings, readsFiles, listsFolders, watch }: Search): Map<string, string> {
  const paths = [...new Set(strings)].filter((text) => text.length < 1024).map((text) => text.replace(/\\+/g, '/'));
  const pieces = new Set(paths.flatMap((path) => path.toLowerCase().split('/')));
  const folders = new Set(bases);
  const found = new Map<string, string>();
  const consider = (path: string, isNamed: boolean): void => {
    const file = resolve(root, path);
    const stats = statOf(file);
    const isData = readsFiles && isNamed && (!MODULE_EXTENSION.test(path) || path.endsWith('.json'));
    if (stats?.isDirectory() && folders.size < MOST_FOLDERS) folders.add(path);
    else if (stats?.isFile() && (isData || PICTURE_OR_FONT.test(path))) found.set(path, file);
  };
  const inside = (folder: string, path: string): string =>
    `${folder.startsWith('/') ? '/' : ''}${joinPaths(folder, path)}`;

  for (const path of paths.flatMap((text) => [text, text.replace(/%20/g, ' ')])) {
    if (!path.includes('/') && path !== '..') continue;
    // A lone slash, or one before a name, mostly joins the parts of a path.
    const starts = isAbsolute(path)
      ? path.lastIndexOf('/') > 0
        ? [path]
        : []
      : bases.map((base) => inside(base, path));
    for (const start of starts) {
      consider(start, true);
      if (!path.endsWith('/') && path !== '..') consider(inside(start, '..'), false);
    }
  }
  for (const folder of folders) {
    watch(resolve(root, folder));
    for (const name of namesIn(resolve(root, folder))) {
      const spelling = name.toLowerCase();
      const isListed = listsFolders && !bases.includes(folder) && PICTURE_OR_FONT.test(name);
      if (isListed || canSpell(spelling, pieces)) consider(inside(folder, name), pieces.has(spelling));
    }
  }
  return found;
}

/** Lists each file once, so that a link carries it once. Its other paths become aliases. */
export function byShortestPath(found: ReadonlyMap<string, string>): { assets: Map<string, string>; aliases: Files } {
  const paths = new Map<string, string>();
  const aliases: [string, string][] = [];
  for (const [path, file] of [...found].sort(([a], [b]) => a.length - b.length)) {
    const shorter = paths.get(file);
    if (shorter === undefined) paths.set(file, path);
    else aliases.push([path, shorter]);
  }
  return { assets: new Map([...paths].map(([file, path]) => [path, file])), aliases: Object.fromEntries(aliases) };
}
