import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

export interface Import {
  from: string;
  /** A path within `src`, or a package's name. */
  to: string;
  isTypeOnly: boolean;
}

/** The folders of `src`, lowest first. Folders in one row do not import each other. */
const LAYERS = [
  ['errors'],
  ['geometry', 'loading'],
  ['paint', 'motion', 'assets'],
  ['state'],
  ['tree', 'render'],
  ['layout'],
  ['input', 'styles', 'animators', 'transitions', 'navigation'],
  ['text', 'shapes', 'gestures', 'scrolling'],
  ['images', 'graphics', 'mesh', 'glass', 'lazy'],
  ['stage'],
  ['dom'],
  ['views'],
  ['scenes'],
  ['web', 'node'],
  ['index.ts'],
  ['wrappers'],
  ['react', 'element'],
  ['effects', 'testing', 'cli', 'vite', 'build'],
];
const ENTRY_POINTS = ['index.ts', 'node/index.ts'];
const USES_NODE = ['node', 'testing', 'cli', 'vite', 'build'];

const folderOf = (path: string) => path.split('/')[0];
const layerOf = (path: string) => LAYERS.findIndex((row) => row.includes(folderOf(path)));
const isInternal = ({ to }: Import) => to.endsWith('.ts');

export function importsIn(file: string, source: string): Import[] {
  const code = source.replace(/\/\*[\s\S]*?\*\//g, '');
  const statements = [
    ...code.matchAll(/^(?:import|export)( type)?(?: [^'=;(]*? from)? '([^']+)';|(typeof )?\bimport\('([^']+)'\)/gm),
  ];
  return statements.map(([, type, plain, typeOf, dynamic]) => {
    const target = plain ?? dynamic;
    const to = target.startsWith('.') ? posix.join(posix.dirname(file), target).replace(/\.js$/, '.ts') : target;
    return { from: file, to, isTypeOnly: Boolean(type ?? typeOf) };
  });
}

export function readImports(root: string): Import[] {
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'));
  return files.flatMap((file) => importsIn(file.replaceAll('\\', '/'), readFileSync(`${root}/${file}`, 'utf8')));
}

function isAllowed(one: Import): boolean {
  const { from, to } = one;
  if (!isInternal(one)) return !to.startsWith('node:') || USES_NODE.includes(folderOf(from));
  if (layerOf(from) < 0 || layerOf(to) < 0) return false;
  if (folderOf(from) === folderOf(to)) return true;
  if (folderOf(to) === 'node' && !USES_NODE.includes(folderOf(from))) return false;
  // The top row is built on the public API, and shares only the wording of errors with the rest.
  if (layerOf(from) === LAYERS.length - 1) return ENTRY_POINTS.includes(to) || folderOf(to) === 'errors';
  return layerOf(to) < layerOf(from);
}

export const wrongWayImports = (imports: Import[]) =>
  imports.filter((one) => !isAllowed(one)).map(({ from, to }) => `${from} → ${to}`);

/** Cycles among the imports that exist at run time. */
export function importCycles(imports: Import[]): string[] {
  const edges = imports.filter((one) => isInternal(one) && !one.isTypeOnly);
  const cycles: string[] = [];
  const done = new Set<string>();
  const visit = (file: string, path: string[]) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) {
      for (const { from, to } of edges) if (from === file) visit(to, [...path, file]);
      done.add(file);
    }
  };
  for (const { from } of edges) visit(from, []);
  return cycles;
}

/** Each set of files that all reach one another, counting imports of types too. */
export function tangles(imports: Import[]): string[][] {
  const targets = new Map<string, string[]>();
  for (const { from, to } of imports.filter(isInternal)) targets.set(from, [...(targets.get(from) ?? []), to]);
  const reached = new Map<string, Set<string>>();
  for (const [file, first] of targets) {
    const seen = new Set(first);
    for (const next of seen) for (const to of targets.get(next) ?? []) seen.add(to);
    reached.set(file, seen);
  }
  const sets = [...reached].map(([file, seen]) => [...seen].filter((other) => reached.get(other)?.has(file)).sort());
  return [...new Set(sets.filter((set) => set.length > 1).map(String))].sort().map((set) => set.split(','));
}
