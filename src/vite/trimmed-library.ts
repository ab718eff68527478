import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { App } from './app.js';
import { type Declaration, LibraryModule, type Method } from './library-module.js';
import { Reach } from './reach.js';
import type { Syntax } from './syntax.js';

/** The module that stands in for what was cut. */
export const DROPPED = {
  id: 'virtual:kinetree-dropped',
  code: `export function dropped(name) {
    throw new Error(\`\${name}: the kinetree/vite plug-in left it out, since the app never names it. Keep it with kinetree({ keep: ['\${name}'] }).\`);
  }`,
};

/** The folders whose code calls modifiers. Elsewhere a call such as `.frame()` is some other object's. */
const MAKES_VIEWS = /^(views|scenes|effects)[\\/]/;

/** An installed library does not change, so each rebuild and each environment shares what was parsed. */
const modules = new Map<string, LibraryModule>();

const complaintOf = ({ name, onlyWith }: Method | Declaration): string => `{ __dropped('${onlyWith?.[0] ?? name}'); }`;

function stubOf(method: Method): string {
  const { name, node } = method;
  if (node.kind === 'set') return `set ${name}(_) ${complaintOf(method)}`;
  return `${node.kind === 'get' ? 'get ' : ''}${name}() ${complaintOf(method)}`;
}

/** Kept code still refers to what an `@onlyWith` tag has cut, but to nothing else that is cut. */
function remainsOf(declaration: Declaration): string {
  const { name, node, onlyWith } = declaration;
  const declarator = onlyWith ? `${name} = function () ${complaintOf(declaration)}` : name;
  return node.type === 'FunctionDeclaration' ? `var ${declarator};` : declarator;
}

/** The library's modules, without what one app cannot reach. */
export class TrimmedLibrary {
  private readonly modifiers: LibraryModule;
  private readonly reach: Reach;

  constructor(
    private readonly folder: string,
    private readonly parse: (code: string) => Syntax,
    { words, entries, takesEveryExport }: App,
  ) {
    this.modifiers = this.open(join(folder, 'views/modifiers/index.js'));
    const makesViews = ({ file }: LibraryModule): boolean => MAKES_VIEWS.test(file.slice(folder.length));
    this.reach = new Reach((file) => this.open(file), this.modifiers, makesViews, words);
    for (const entry of [...entries].map((file) => this.open(file))) {
      this.reach.useStatements(entry);
      for (const name of entry.exports.keys())
        if (takesEveryExport || words.has(name)) this.reach.useExport(entry, name);
    }
    this.reach.complete();
  }

  codeOf(file: string): string {
    const module = this.open(file);
    if (module === this.modifiers) {
      const kept = this.modifiersThatAre(true);
      const lines = kept.map(
        ({ name, from }) => `import { ${from.name} as ${name} } from ${JSON.stringify(from.file)};`,
      );
      return `${lines.join('\n')}\nexport default { ${kept.map(({ name }) => name)} };`;
    }
    const code = `${this.cut(module)}\nimport { dropped as __dropped } from '${DROPPED.id}';`;
    if (file !== join(this.folder, 'views/view.js')) return code;
    // One list of names is far smaller than a stub for each.
    const names = this.modifiersThatAre(false).map(({ name }) => name);
    return `${code}\nif (View) for (const name of '${names.join(' ')}'.split(' '))
      Object.defineProperty(View.prototype, name, { value: () => __dropped(name), writable: true, configurable: true });`;
  }

  private modifiersThatAre(isKept: boolean): { name: string; from: { file: string; name: string } }[] {
    const { exports, imports } = this.modifiers;
    return [...exports].flatMap(([name, local]) => {
      const from = imports.get(local);
      return from && this.reach.keeps(this.open(from.file), from.name) === isKept ? { name, from } : [];
    });
  }

  private cut({ code, declarations, statements }: LibraryModule): string {
    const { parts } = this.reach;
    const edits = statements.filter((part) => !parts.has(part)).map(({ node }) => ({ node, text: '' }));
    for (const declaration of declarations.values()) {
      const { node, methods } = declaration;
      // An unused value goes too, since making it might call a method that has been cut.
      if (!parts.has(declaration)) edits.push({ node, text: remainsOf(declaration) });
      else
        for (const method of methods) if (!parts.has(method)) edits.push({ node: method.node, text: stubOf(method) });
    }
    return edits
      .sort((a, b) => b.node.start - a.node.start)
      .reduce((rest, { node, text }) => rest.slice(0, node.start) + text + rest.slice(node.end), code);
  }

  private open(file: string): LibraryModule {
    let module = modules.get(file);
    if (!module) {
      const code = readFileSync(file, 'utf8');
      module = new LibraryModule(file, code, this.parse(code));
      modules.set(file, module);
    }
    return module;
  }
}
