import type { Scene } from 'kinetree';
import { transform } from 'sucrase';
import { findImport, joinPaths } from '../../src/cli/play-imports.js';
import { setTuner } from '../../src/scenes/tunable.js';
import { type Program, SITE_HOOK } from '../model/protocol.js';
import { absolutePath, Disk, fetchFrom, urlOf } from './disk.js';
import { Library } from './library.js';
import { nodeGlobals, nodeModule } from './node-modules.js';
import { playable } from './playable.js';
import { placeIn, SOURCE_URL } from './problems.js';
import type { Tuner } from './tuner.js';

type Exports = Record<string, unknown>;
type Instances = Map<string, { exports: unknown }>;

interface Compiled {
  /** What must have finished before it starts. A CommonJS module asks for its own as it goes. */
  readonly imports: readonly string[];
  /** Takes the module's globals, and gives its body. */
  readonly factory: (globals: object) => (this: unknown) => Promise<void> | undefined;
}

const GLOBALS = `require, exports, module, process, global, Buffer, __filename, __dirname, __require, __import, __meta, ${SITE_HOOK}`;
const ICONS = 'lucide';
const LONGEST_WAIT = 10;

function compile(source: string, path: string): Compiled {
  try {
    let code = path.endsWith('.json') ? `module.exports = JSON.parse(${JSON.stringify(source)})` : source;
    if (path.endsWith('.json')) JSON.parse(source);
    else if (/\.[cm]?tsx?$/i.test(path) || /\b(?:im|ex)port\b/.test(source))
      code = transform(source, {
        transforms: ['typescript', 'imports'],
        disableESTransforms: true,
        keepUnusedImports: /jsx?$/i.test(path),
      }).code;
    // Only a module with imports or exports may wait at its top level.
    const isModule = /^\s*(?:im|ex)port\b|[;}]\s*(?:im|ex)port\b/m.test(source) && !path.endsWith('.json');
    const imports = isModule ? [...code.matchAll(/\brequire\((['"])(.*?)\1\)/g)].map((match) => match[2]) : [];
    // The wrapper shares the first line, so that lines in stack traces are those of the source.
    const wrapped = `({ ${GLOBALS} }) => ${isModule ? 'async ' : ''}function () {${code}\n}`;
    // biome-ignore lint/security/noGlobalEval: running the scene's code is this sandboxed frame's purpose.
    return { imports, factory: globalThis.eval(`${wrapped}\n//# sourceURL=${SOURCE_URL}${encodeURIComponent(path)}`) };
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw Object.assign(new Error(message.replace(/ \(\d+:\d+\)$/, '')), { place: { file: path, line: loc?.line } });
  }
}

async function inTime<Result>(work: Promise<Result>): Promise<Result> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, refuse) => {
    const problem = `A top-level await was still waiting after ${LONGEST_WAIT} s. Check what it waits for.`;
    timer = setTimeout(() => refuse(new Error(problem)), 1000 * LONGEST_WAIT);
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

/** A scene's files, compiled once and run afresh for each take, so that no state outlives a rewind. */
export class Modules {
  private readonly compiled = new Map<string, Compiled>();
  private readonly library: Library;
  private readonly disk: Disk;

  constructor(
    private readonly program: Program,
    readonly tuner: Tuner,
  ) {
    this.library = new Library(tuner, () => this.nameDefinedAt(new Error().stack));
    this.disk = new Disk(program);
  }

  /** Points the frame's globals at this program. */
  resume(): void {
    setTuner(this.tuner.tune);
    fetchFrom(this.disk);
  }

  async instantiate(): Promise<Scene> {
    const exports = await inTime(this.load(this.program.entry, new Map()));
    await this.library.whenFontsLoaded();
    return playable(Object(exports.exports), this.program.stage);
  }

  private find(specifier: string, importer: string): string | undefined {
    return findImport(specifier, importer, this.program.files, this.program.resolved);
  }

  private compiledAt(path: string): Compiled {
    const source = path === ICONS ? (this.program.icons as string) : this.program.files[path];
    const compiled = this.compiled.get(path) ?? compile(source, path);
    this.compiled.set(path, compiled);
    return compiled;
  }

  /** Runs a module after those that it imports, each to the end of its top-level awaits. */
  private async load(path: string, instances: Instances): Promise<{ exports: unknown }> {
    const known = instances.get(path);
    if (known) return known;
    const module = { exports: {} };
    instances.set(path, module);
    for (const specifier of this.compiledAt(path).imports) {
      const found = this.find(specifier, path);
      if (found) await this.load(found, instances);
    }
    await this.run(path, module, instances);
    return module;
  }

  private run(path: string, module: { exports: unknown }, instances: Instances): Promise<void> | undefined {
    const file = absolutePath(path);
    const resolve = (specifier: string): string =>
      absolutePath(this.program.resolved[path]?.[specifier] ?? joinPaths(path, '..', specifier));
    const require = Object.assign((specifier: string) => this.require(specifier, path, instances, require), {
      resolve,
    });
    const importLater = async (specifier: string): Promise<unknown> => {
      const found = this.find(specifier, path);
      const exports = Object(found ? (await this.load(found, instances)).exports : require(specifier));
      return exports.__esModule ? exports : { ...exports, default: exports };
    };
    const [__filename, __dirname] = [file, file.slice(0, file.lastIndexOf('/'))];
    const __meta = {
      url: urlOf(file).href,
      filename: __filename,
      dirname: __dirname,
      env: {},
      resolve: (specifier: string) => urlOf(resolve(specifier)).href,
    };
    const node = { require, module, exports: module.exports, ...nodeGlobals(this.disk) };
    const globals = { ...node, __filename, __dirname, __meta, __require: require, __import: importLater };
    return this.compiledAt(path)
      .factory({ ...globals, [SITE_HOOK]: this.tuner.site })
      .call(module.exports);
  }

  private require(specifier: string, importer: string, instances: Instances, require: unknown): unknown {
    const path = this.find(specifier, importer) ?? (specifier === ICONS && this.program.icons ? ICONS : undefined);
    if (path) {
      if (!instances.has(path)) {
        const module = { exports: {} };
        instances.set(path, module);
        this.run(path, module, instances);
      }
      return instances.get(path)?.exports;
    }
    const name = this.program.resolved[importer]?.[specifier] ?? specifier;
    const found = name.startsWith('node:')
      ? nodeModule(name.slice(5), this.disk, require)
      : this.library.entries.get(name);
    if (found) return found as Exports;
    throw new Error(
      `'${specifier}' cannot be imported. Check that the file exists or the package is installed, and that the import is saved in a file that kinetree play has open.`,
    );
  }

  /** `const Ring = view(() => …)` gives its function no name, so the name is read from the source. */
  private nameDefinedAt(stack: string | undefined): string | undefined {
    const place = placeIn(stack);
    const line = place && this.program.files[place.file]?.split('\n')[place.line - 1];
    return /\b(?:const|let|var)\s+([\w$]+)/.exec(line ?? '')?.[1];
  }
}
