// A scene's pictures, fonts and data, which arrive with its code. The frame can ask for nothing more.
import { joinPaths } from '../../src/cli/play-imports.js';
import type { Program } from '../model/protocol.js';

/** Where the scene's folder seems to be. It is deep enough for any `../`, and tells nothing of the user's disk. */
export const ROOT = `/${'_/'.repeat(24)}`;

type Bytes = Uint8Array<ArrayBuffer>;

export const absolutePath = (path: string): string => (path.startsWith('/') ? path : `/${joinPaths(ROOT, path)}`);

export const urlOf = (path: string): URL => new URL(`file://${path.split('/').map(encodeURIComponent).join('/')}`);

export const pathOf = (url: string | URL): string => decodeURIComponent(new URL(url).pathname);

/** Puts the paths in a message as the scene's folder sees them. */
export const withoutRoot = (text: string): string =>
  text.replace(
    /(?:file:\/\/)?\/((?:_\/)+)/g,
    (_, folders: string) => '../'.repeat((ROOT.length - 1 - folders.length) / 2) || './',
  );

export class Disk {
  readonly cwd: string;
  private readonly files: Map<string, Bytes>;

  constructor({ assets, aliases, cwd }: Program) {
    this.cwd = absolutePath(cwd);
    this.files = new Map(Object.entries(assets).map(([path, bytes]) => [absolutePath(path), bytes]));
    for (const [alias, path] of Object.entries(aliases))
      if (Object.hasOwn(assets, path)) this.files.set(absolutePath(alias), assets[path]);
  }

  /** As Node would: a path starts from the working directory. */
  resolve(...places: (string | URL)[]): string {
    const paths = places.map((place) =>
      /^file:/i.test(String(place)) ? pathOf(place) : String(place).replaceAll('\\', '/'),
    );
    return paths.reduce((folder, path) => `/${joinPaths(path.startsWith('/') ? '' : folder, path)}`, this.cwd);
  }

  /** The names in a folder that lead to a file of the scene's. */
  list(place: string | URL): string[] {
    const start = `${this.resolve(place)}/`;
    const inside = [...this.files.keys()].filter((path) => path.startsWith(start));
    return [...new Set(inside.map((path) => path.slice(start.length).split('/')[0]))].sort();
  }

  has(place: string | URL): boolean {
    return this.files.has(this.resolve(place)) || this.list(place).length > 0;
  }

  read(place: string | URL): Bytes {
    const bytes = this.files.get(this.resolve(place));
    if (bytes) return bytes.slice();
    const problem = `${this.resolve(place)} did not come with the scene: it is missing, or no string in the saved source names it`;
    throw Object.assign(new Error(problem), { code: 'ENOENT' });
  }
}

const fetchFromTheWeb = globalThis.fetch;

/** The library reads every file with `fetch`, which from now on finds those of this disk. */
export function fetchFrom(disk: Disk): void {
  globalThis.fetch = async (input, options) => {
    const isLocal = !(input instanceof Request) && !/^(?:https?|data|blob):/i.test(String(input));
    return isLocal ? new Response(disk.read(input)) : fetchFromTheWeb(input, options);
  };
}
