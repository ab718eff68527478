import { join } from 'node:path';
import { fail } from '../errors/fail.js';

/**
 * Where to look for installed packages, best first. A server's bundler may have moved this code away from them, and
 * may have emptied `import.meta` or fixed it to a path of the machine that built it.
 */
function* resolvers(): Generator<NodeJS.Require> {
  // Bundlers rewrite an imported `createRequire`, and would then try to bundle native code and fonts.
  const { createRequire } = process.getBuiltinModule('module');
  const self = import.meta.url ?? (typeof __filename === 'string' ? __filename : undefined);
  for (const place of [self, process.argv[1], join(process.cwd(), 'index.js')]) {
    try {
      const require = createRequire(place);
      yield require;
      // pnpm and Yarn show a package's dependencies to that package alone.
      yield createRequire(require.resolve('kinetree/package.json'));
    } catch {
      // The place is no path, or the library is not installed there.
    }
  }
}

function find(specifier: string): { path: string; require: NodeJS.Require } {
  for (const require of resolvers()) {
    try {
      return { path: require.resolve(specifier), require };
    } catch {
      // The next place may have it.
    }
  }
  throw new Error(`Cannot find '${specifier}'`);
}

/** The path of a file in an installed package, such as `name/font.ttf`. It throws if there is none. */
export const findPackageFile = (specifier: string): string => find(specifier).path;

/** Loads a CommonJS or native package from `node_modules`, unseen by bundlers. It throws if that fails. */
export function loadPackage<Exports>(name: string): Exports {
  const { path, require } = find(name);
  return require(path);
}

/** Says that a package is missing, and how to get it, in an install and in a deployment that copies traced files only. */
export function failForPackage(call: string, problem: string, name: string, cause: unknown): never {
  const folders = new Set(['@napi-rs', '@expo-google-fonts', '@resvg', 'gifenc', name.split('/')[0]]);
  const setting = `outputFileTracingIncludes: { '/**': ['./node_modules/{${[...folders]}}/**'] }`;
  const deployed = `A bundled server needs it in node_modules too; for Next's standalone output, set ${setting}`;
  return fail(call, problem, `Install it with: npm install ${name}. ${deployed}`, cause);
}
