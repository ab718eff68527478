import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { API_REPORT, findShortNames, type ShortNames } from './short-names.js';
import { shorten } from './shorten.js';

/** Asking the compiler takes seconds, and one source is built many times over. */
function shortNamesOf(root: string): ShortNames {
  const sources = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' }).map((name) => `src/${name}`);
  const inputs = [API_REPORT, 'package-lock.json', ...sources.filter((name) => name.endsWith('.ts')).sort()];
  const hash = inputs.reduce(
    (sum, name) => sum.update(name).update(readFileSync(join(root, name))),
    createHash('sha256'),
  );
  const file = join(root, 'node_modules/.cache/short-names', `${hash.digest('hex')}.json`);
  if (!existsSync(file)) {
    // Builds may run side by side, and none may read half a file.
    const draft = `${file}.${process.pid}`;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(draft, JSON.stringify(findShortNames(root)));
    renameSync(draft, file);
  }
  return JSON.parse(readFileSync(file, 'utf8'));
}

/** Gives internal members short names, which no user's bundler dares to do. */
export function shortMembers(root: string): Plugin {
  const source = `${normalizePath(join(root, 'src'))}/`;
  let names: ShortNames;
  return {
    name: 'short-members',
    enforce: 'post',
    buildStart(): void {
      names = shortNamesOf(root);
    },
    transform: (code, id) => (normalizePath(id).startsWith(source) ? { code: shorten(code, names), map: null } : null),
    generateBundle({ preserveModules }): void {
      // For `kinetree/vite`, and for whoever reads a stack trace.
      if (preserveModules)
        this.emitFile({ type: 'asset', fileName: 'short-names.json', source: JSON.stringify(names) });
    },
  };
}
