// What a scene's file reaches on the disk, which is all that `kinetree play` may serve.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, dirname, extname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createJiti, type Jiti } from 'jiti';
import { byShortestPath, findAssets, PICTURE_OR_FONT, statOf } from './play-assets.js';
import {
  type Files,
  importsOf,
  joinPaths,
  MODULE_EXTENSION,
  pathsFor,
  possibleImportsOf,
  type Resolved,
  stringsOf,
} from './play-imports.js';
import { decodeText } from './play-text.js';

export interface Project {
  /** What the page is sent. Every path in it but `path` is from the scene's folder. */
  readonly scene: {
    readonly name: string;
    readonly path: string;
    readonly entry: string;
    readonly source: string;
    readonly imports: Files;
    readonly packages: Files;
    readonly resolved: Resolved;
    /** The other paths by which the scene may reach an asset, such as one from the working directory. */
    readonly aliases: Files;
    /** The working directory, from which relative paths of pictures and fonts start. */
    readonly cwd: string;
  };
  /** Where the user's own modules are on the disk. Only these may be written. */
  readonly sources: ReadonlyMap<string, string>;
  readonly assets: ReadonlyMap<string, string>;
}

interface Module {
  readonly file: string;
  readonly text: string;
  readonly isOwn: boolean;
}

/** The frame has the library itself, whatever is installed beside the scene. */
const LIBRARY = /^kinetree(?:\/|$)/;
/** A package's build for browsers comes first, since its build for Node may need what a frame lacks. */
const CONDITIONS = { import: ['browser', 'import'], require: ['browser', 'require'] };

/** Changes whenever a file, or the list of a folder's files, does. */
export function stampOf(path: string): string {
  const stats = statOf(path);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
}

function resolveWith(jiti: Jiti, specifier: string, { file, text }: Module): string | undefined {
  const conditions = CONDITIONS[/^\s*(?:im|ex)port\b|[;}](?:im|ex)port\b/m.test(text) ? 'import' : 'require'];
  const options = { parentURL: pathToFileURL(file).href, try: true as const };
  const url = jiti.esmResolve(specifier, { ...options, conditions }) ?? jiti.esmResolve(specifier, options);
  return url?.startsWith('file:') && statOf(fileURLToPath(url))?.isFile() ? fileURLToPath(url) : undefined;
}

/** One walk from a scene's file, with the resolver that `kinetree render` uses. */
class Walk {
  /** The stamps of all that the result depends on. */
  readonly stamps = new Map<string, string>();
  private readonly modules = new Map<string, Module>();
  private readonly resolved: Record<string, Record<string, string>> = Object.create(null);
  private readonly assets = new Map<string, string>();
  private readonly root: string;
  private readonly plainResolver: Jiti;
  private readonly resolver: Jiti;

  constructor(private readonly file: string) {
    this.root = dirname(file);
    this.resolver = this.plainResolver = createJiti(file, { fsCache: false });
    try {
      this.resolver = createJiti(file, { fsCache: false, tsconfigPaths: true });
    } catch {
      // A `tsconfig.json` in mid-edit has no paths until it is saved again.
    }
  }

  project(): Project | undefined {
    const { file, modules, resolved } = this;
    const entry = basename(file);
    for (let folder = file; folder !== dirname(folder); folder = dirname(folder))
      for (const name of ['tsconfig.json', 'package.json', 'node_modules']) this.watch(join(dirname(folder), name));
    if (!this.add(entry, true)) return undefined;
    for (const [path, module] of modules)
      for (const specifier of new Set((module.isOwn ? importsOf : possibleImportsOf)(module.text)))
        if (!LIBRARY.test(specifier)) this.follow(specifier, path, module);
    const cwd = this.pathOf(process.cwd());
    this.addAssets(cwd);

    const all = [...modules];
    const texts = (isOwn: boolean): Files =>
      Object.fromEntries(all.filter(([, one]) => one.isOwn === isOwn).map(([path, { text }]) => [path, text]));
    const { [entry]: source, ...imports } = texts(true);
    const name = basename(file, extname(file));
    const { assets, aliases } = byShortestPath(this.assets);
    return {
      scene: { name, path: file, entry, source, imports, packages: texts(false), resolved, aliases, cwd },
      sources: new Map(all.flatMap(([path, one]) => (one.isOwn ? [[path, one.file]] : []))),
      assets,
    };
  }

  private readonly watch = (path: string): void => void this.stamps.set(path, stampOf(path));

  private pathOf(file: string): string {
    const real = relative(realpathSync(this.root), realpathSync(file));
    return real.split(sep).join('/');
  }

  /** Returns whether there is such a module. */
  private add(path: string, mayBeOwn: boolean): boolean {
    if (this.modules.has(path)) return true;
    const named = resolve(realpathSync(this.root), path);
    if (mayBeOwn) this.watch(named);
    try {
      const file = realpathSync(named);
      const isOwn = mayBeOwn && (this.modules.size === 0 || !this.pathOf(file).split('/').includes('node_modules'));
      this.modules.set(path, { file, text: decodeText(readFileSync(file)), isOwn });
      return true;
    } catch {
      return false;
    }
  }

  private follow(specifier: string, importer: string, module: Module): void {
    if (pathsFor(specifier, importer).some((path) => this.add(path, module.isOwn))) return;
    const file = resolveWith(module.isOwn ? this.resolver : this.plainResolver, specifier, module);
    if (!file && isBuiltin(specifier)) this.note(importer, specifier, specifier.replace(/^(?:node:)?/, 'node:'));
    if (!file || !MODULE_EXTENSION.test(file)) return;
    // A package that is linked lies outside `node_modules`, and is still not the scene's own.
    const isNamed = !/^[.#]/.test(specifier) && !isAbsolute(specifier);
    const isPackage = isNamed && resolveWith(this.plainResolver, specifier, module) === file;
    const path = this.pathOf(file);
    if (this.add(path, module.isOwn && !isPackage)) this.note(importer, specifier, path);
  }

  private note(importer: string, specifier: string, path: string): void {
    this.resolved[importer] = { ...this.resolved[importer], [specifier]: path };
  }

  private addAssets(cwd: string): void {
    const askers = [...this.modules].filter(([, { isOwn, text }]) => isOwn || text.includes('import.meta.url'));
    const strings = askers.flatMap(([path, module]) => {
      const found = stringsOf(module.text);
      // As in import.meta.resolve('a-package/font.ttf').
      for (const specifier of found.filter((text) => /^[@\w][^:]*\//.test(text) && PICTURE_OR_FONT.test(text))) {
        const file = resolveWith(this.resolver, specifier, module);
        if (!file) continue;
        this.note(path, specifier, this.pathOf(file));
        this.assets.set(this.pathOf(file), file);
      }
      return found;
    });
    const mentions = (word: RegExp): boolean => askers.some(([, { isOwn, text }]) => isOwn && word.test(text));
    const search = {
      root: realpathSync(this.root),
      bases: [...new Set([cwd, ...askers.map(([path]) => joinPaths(path, '..'))])],
      readsFiles: mentions(/\breadFile(?:Sync)?\b/),
      listsFolders: mentions(/\breaddir(?:Sync)?\b/),
    };
    for (const [path, file] of findAssets({ ...search, strings, watch: this.watch })) this.assets.set(path, file);
    for (const file of this.assets.values()) this.watch(file);
  }
}

/** Gives a reader of the project, which gives the same object until something changes, and none while the file is away. */
export function watchProject(file: string): () => Project | undefined {
  let last: { project: Project | undefined; stamps: Map<string, string> } | undefined;
  return () => {
    if (!existsSync(file)) return undefined;
    if (last && [...last.stamps].every(([path, stamp]) => stampOf(path) === stamp)) return last.project;
    try {
      const walk = new Walk(file);
      last = { project: walk.project(), stamps: walk.stamps };
    } catch (error) {
      // A file that goes away during the walk, as in an install, is found missing by the next.
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    }
    return last?.project;
  };
}
