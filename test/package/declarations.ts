import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { writeFiles } from '../support/folders.js';
import { ENTRY_POINTS } from './published.js';

const require = createRequire(import.meta.url);

/** The compiler that API Extractor brings, whose program both the report and the reference read. */
export const ts = createRequire(require.resolve('@microsoft/api-extractor'))('typescript');

/** Reads a built package's declarations. */
export function readDeclarations(built: string) {
  // One report for all entry points, each of the others as a namespace, so that the types they share stand once.
  const lines = ENTRY_POINTS.map(({ name, types }) => {
    const [, part] = name.split('/');
    return `export *${part ? ` as ${part}` : ''} from '${types.replace('.d.ts', '.js')}';`;
  });
  writeFiles(built, { 'all.d.ts': lines.join('\n') });
  const compilerOptions = { module: 'nodenext', target: 'es2022', strict: true, skipLibCheck: true, types: [] };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(built, 'package.json'),
    configObject: {
      projectFolder: built,
      mainEntryPointFilePath: join(built, 'all.d.ts'),
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { files: ['all.d.ts'], compilerOptions } },
      apiReport: { enabled: true, reportFolder: built, reportTempFolder: built, includeForgottenExports: true },
    },
  });
  const compilerState = CompilerState.create(config);
  const { program } = compilerState;
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const isOwn = (node) => node.getSourceFile().fileName.startsWith(join(built, 'dist').replaceAll('\\', '/'));

  return {
    checker,
    resolve,
    isOwn,
    /** Every file of the package that a user's compiler reads. */
    files: program.getSourceFiles().filter(isOwn),
    entries: ENTRY_POINTS.map(({ name, types }) => {
      const file = program.getSourceFile(join(built, types));
      const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(file));
      const exports = symbols.map((symbol) => ({ name: symbol.name, symbol: resolve(symbol) }));
      return { name, exports: exports.sort((a, b) => a.name.localeCompare(b.name, 'en')) };
    }),
    report(): string {
      const messageCallback = (message) => {
        if (message.logLevel === 'error') throw new Error(message.formatMessageWithLocation(built));
        message.handled = true;
      };
      Extractor.invoke(config, { compilerState, localBuild: true, messageCallback });
      // Every export is public, and overloads share a comment, so these marks say nothing.
      return readFileSync(join(built, 'kinetree.api.md'), 'utf8').replace(/^ *\/\/ (@public|\(undoc|\(No @).*\n/gm, '');
    },
  };
}

/** A declaration's doc comment, on one line. */
export function commentOf(node): string {
  const comment = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc)?.comment;
  return (ts.getTextOfJSDocComment(comment) ?? '').replace(/\s+/g, ' ');
}

/** A node and all the nodes inside it. */
export function descendantsOf(node, found = []) {
  found.push(node);
  ts.forEachChild(node, (child) => void descendantsOf(child, found));
  return found;
}
