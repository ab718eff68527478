import type { Scene } from 'kinetree';
import * as kinetree from 'kinetree';
import * as effects from 'kinetree/effects';
import { transform } from 'sucrase';
import { pathsFor } from '../../src/cli/play-imports.js';
import type { Program } from '../model/protocol.js';
import { labelling } from './labels.js';
import { placeIn, SOURCE_URL } from './problems.js';

type Exports = Record<string, unknown>;
type Factory = (require: (specifier: string) => unknown, exports: Exports, module: { exports: unknown }) => void;

const packages = new Map<string, unknown>();

function evaluate(code: string, path: string): Factory {
  // The wrapper shares the first line, so that lines in stack traces are those of the source.
  const wrapped = `(function (require, exports, module) {${code}\n})\n//# sourceURL=${SOURCE_URL}${encodeURIComponent(path)}`;
  // biome-ignore lint/security/noGlobalEval: running the scene's code is this sandboxed frame's purpose.
  return globalThis.eval(wrapped);
}

function compile(source: string, path: string): Factory {
  try {
    if (path.endsWith('.json')) return evaluate(`module.exports = ${JSON.stringify(JSON.parse(source))}`, path);
    return evaluate(transform(source, { transforms: ['typescript', 'imports'], disableESTransforms: true }).code, path);
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw Object.assign(new Error(message.replace(/ \(\d+:\d+\)$/, '')), { place: { file: path, line: loc?.line } });
  }
}

/** A scene's files, compiled once and run afresh for each take, so that no state outlives a rewind. */
export class Modules {
  private readonly factories = new Map<string, Factory>();
  private readonly files: Map<string, string>;
  private readonly library: Map<string, Exports>;

  constructor(private readonly program: Program) {
    this.files = new Map(Object.entries(program.files));
    const nameHere = (): string | undefined => this.nameDefinedAt(new Error().stack);
    this.library = new Map([
      ['kinetree', labelling(kinetree, nameHere)],
      ['kinetree/effects', labelling(effects, nameHere)],
    ]);
  }

  instantiate(): Scene {
    const scene = (this.run(this.program.entry, new Map()) as Exports).default as Scene | undefined;
    if (scene?.view && Array.isArray(scene.script)) return scene;
    throw new Error(
      'The default export is not a scene. Write export default scene({ width, height, duration }, body).',
    );
  }

  private run(path: string, instances: Map<string, { exports: unknown }>): unknown {
    const known = instances.get(path);
    if (known) return known.exports;
    const factory = this.factories.get(path) ?? compile(this.files.get(path) as string, path);
    this.factories.set(path, factory);
    const module = { exports: {} };
    instances.set(path, module);
    const require = (specifier: string): unknown => {
      const found = pathsFor(specifier, path).find((one) => this.files.has(one));
      return found ? this.run(found, instances) : this.package(specifier);
    };
    factory(require, module.exports, module);
    return module.exports;
  }

  private package(name: string): unknown {
    if (!packages.has(name) && Object.hasOwn(this.program.packages, name)) {
      const module = { exports: {} };
      evaluate(this.program.packages[name], name)(() => undefined, module.exports, module);
      packages.set(name, module.exports);
    }
    const found = this.library.get(name) ?? packages.get(name);
    if (found) return found;
    throw new Error(
      `'${name}' cannot be imported. A scene may import kinetree, kinetree/effects, lucide, and modules or JSON by a relative path.`,
    );
  }

  /** `const Ring = view(() => …)` gives its function no name, so the name is read from the source. */
  private nameDefinedAt(stack: string | undefined): string | undefined {
    const place = placeIn(stack);
    const line = place && this.files.get(place.file)?.split('\n')[place.line - 1];
    return /\b(?:const|let|var)\s+([\w$]+)/.exec(line ?? '')?.[1];
  }
}
