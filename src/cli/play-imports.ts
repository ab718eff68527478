/** Module sources by path. Paths use `/`, and are relative to the folder of the scene's own file. */
export type Files = Readonly<Record<string, string>>;

const COMMENT_OR_STRING = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|`(?:\\.|[^`\\])*`|\/\/.*|\/\*[\s\S]*?\*\//g;
const IMPORT = /\b(?:from|import|require(?=\s*\())\s*\(?\s*['"]([^'"\r\n]+)['"]/g;
/** An import of a template with one hole, or of a name. */
const COMPUTED_IMPORT = /\b(?:import|require)\s*\(\s*(?:`([^`$]*)(?:\$\{[^}]*\}([^`$]*))?`|[\w$])/g;
export const MODULE_EXTENSION = /\.(?:[cm]?[jt]sx?|json)$/i;
const IMPLIED_EXTENSIONS = ['ts', 'js', 'mts', 'mjs', 'cts', 'cjs', 'tsx', 'jsx', 'json'];

/** All that may be an import. Minified code is read this way, since its regular expressions pass for strings. */
export const possibleImportsOf = (code: string): string[] => [...code.matchAll(IMPORT)].map((match) => match[1]);

/** What the computed imports of a module may mean, given its own strings. */
function computedImportsOf(source: string): string[] {
  const code = source.replace(COMMENT_OR_STRING, (text) => (text.startsWith('/') ? ' ' : text));
  return [...code.matchAll(COMPUTED_IMPORT)].flatMap(([, start, end]) => {
    if (start !== undefined && end === undefined) return start;
    const filled = stringsOf(code).map((text) => `${start ?? ''}${text}${end ?? ''}`);
    return filled.filter((path) => /^\.\.?\/.*[^./]$/.test(path));
  });
}

/** What a module imports. It works on text that does not parse, since a file may be saved in mid-edit. */
export const importsOf = (source: string): string[] => [
  ...possibleImportsOf(source.replace(COMMENT_OR_STRING, (_, string?: string) => string ?? ' ')),
  ...computedImportsOf(source),
];

/** The text of each string of a module, and of each part of a template. */
export const stringsOf = (source: string): string[] =>
  [...source.matchAll(COMMENT_OR_STRING)].flatMap(([text, string]) => {
    if (string) return [string.slice(1, -1)];
    if (!text.startsWith('`')) return [];
    return text
      .slice(1, -1)
      .split(/\$\{([^}]*)\}/)
      .flatMap((part, index) => (index % 2 ? stringsOf(part) : part));
  });

/** Joins relative paths. Only the start of the result may hold `..`. */
export function joinPaths(...paths: string[]): string {
  const parts: string[] = [];
  for (const part of paths.join('/').split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

/** The paths that a relative import may mean, best first. A package's name has none. */
export function pathsFor(specifier: string, importer: string): string[] {
  if (!/^\.\.?(?:\/|$)/.test(specifier)) return [];
  const path = joinPaths(importer, '..', specifier);
  if (MODULE_EXTENSION.test(path)) return [...new Set([path, path.replace(/j(sx?)$/, 't$1')])];
  return [path, joinPaths(path, 'index')].flatMap((stem) => IMPLIED_EXTENSIONS.map((one) => `${stem}.${one}`));
}

/** For each module, the paths of the imports that `pathsFor` cannot find: packages, and `tsconfig` paths. */
export type Resolved = Readonly<Record<string, Files>>;

const own = <Value>(values: Readonly<Record<string, Value>> | undefined, key: string): Value | undefined =>
  values && Object.hasOwn(values, key) ? values[key] : undefined;

/** The path of the module that an import means, if it is among the files. */
export const findImport = (specifier: string, importer: string, files: Files, resolved: Resolved): string | undefined =>
  [...pathsFor(specifier, importer), own(own(resolved, importer), specifier) ?? ''].find((path) =>
    Object.hasOwn(files, path),
  );

/** Those of the files that one of them reaches through imports, itself included. */
export function reachedFrom(entry: string, files: Files, resolved: Resolved = {}): Files {
  const found = new Set([entry]);
  for (const importer of found) {
    for (const specifier of importsOf(files[importer]))
      found.add(findImport(specifier, importer, files, resolved) ?? entry);
  }
  return Object.fromEntries([...found].map((path) => [path, files[path]]));
}
