/** Module sources by path. Paths use `/`, and are relative to the folder of the scene's own file. */
export type Files = Readonly<Record<string, string>>;

const COMMENT_OR_STRING = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|`(?:\\.|[^`\\])*`|\/\/.*|\/\*[\s\S]*?\*\//g;
const IMPORT = /\b(?:from|import)\s*\(?\s*['"]([^'"\n]+)['"]/g;
const MODULE_EXTENSION = /\.(?:m?[jt]s|json)$/;

/** What a module imports. It works on text that does not parse, since a file may be saved in mid-edit. */
export function importsOf(source: string): string[] {
  const code = source.replace(COMMENT_OR_STRING, (_, string?: string) => string ?? ' ');
  return [...code.matchAll(IMPORT)].map((match) => match[1]);
}

/** The paths that a relative import may mean, best first. A package's name has none. */
export function pathsFor(specifier: string, importer: string): string[] {
  if (!/^\.\.?(?:\/|$)/.test(specifier)) return [];
  const parts = importer.split('/').slice(0, -1);
  for (const part of specifier.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  const path = parts.join('/');
  if (MODULE_EXTENSION.test(path)) return [...new Set([path, path.replace(/js$/, 'ts')])];
  const index = [...parts, 'index'].join('/');
  return [`${path}.ts`, `${path}.js`, `${index}.ts`, `${index}.js`];
}

/** The modules that a source reaches through relative imports. `read` gives undefined for a path that is not there. */
export function collectImports(entry: string, source: string, read: (path: string) => string | undefined): Files {
  const found = new Map([[entry, source]]);
  for (const [importer, text] of found) {
    for (const specifier of importsOf(text)) {
      for (const path of pathsFor(specifier, importer)) {
        const imported = found.get(path) ?? read(path);
        if (imported === undefined) continue;
        found.set(path, imported);
        break;
      }
    }
  }
  found.delete(entry);
  return Object.fromEntries(found);
}
