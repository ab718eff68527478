import { dirname, resolve } from 'node:path';
import { Mentions, type Syntax } from './syntax.js';

/** A piece of a module that is kept or cut as a whole. */
export interface Part {
  readonly module: LibraryModule;
  readonly node: Syntax;
  readonly mentions: Mentions;
  /**
   * From an `@onlyWith` tag: it cannot run unless one of these is a word of the app, or in kept code is a declaration,
   * a leading option, or a method with its number of arguments, as in `fill/4`.
   */
  readonly onlyWith?: readonly string[];
}

export interface Method extends Part {
  readonly name: string;
}

/** A top-level function or variable. A class is one without its instance methods. */
export interface Declaration extends Part {
  readonly name: string;
  readonly methods: readonly Method[];
}

/** A name that another module exports, or `*` for all of them. */
export interface Import {
  readonly file: string;
  readonly name: string;
}

const isCuttable = (member: Syntax): boolean =>
  member.type === 'MethodDefinition' && member.kind !== 'constructor' && !member.static && !member.computed;

/** One built module of the library, split into parts. */
export class LibraryModule {
  readonly declarations = new Map<string, Declaration>();
  /** Its other statements, which run if anything of the module is used. */
  readonly statements: Part[] = [];
  readonly imports = new Map<string, Import>();
  /** The local name of each export. */
  readonly exports = new Map<string, string>();

  constructor(
    readonly file: string,
    readonly code: string,
    program: Syntax,
  ) {
    for (const node of program.body) this.read(node);
  }

  /** The file that an import names, unless it is another package's. */
  resolve(specifier: string): string | undefined {
    return specifier.startsWith('.') ? resolve(dirname(this.file), specifier) : undefined;
  }

  private read(node: Syntax): void {
    if (node.type === 'ImportDeclaration') {
      const file = this.resolve(node.source?.value as string);
      for (const { type, local, imported } of node.specifiers) {
        const name = type === 'ImportNamespaceSpecifier' ? '*' : (imported?.name ?? 'default');
        if (file) this.imports.set(local.name, { file, name });
      }
    } else if (node.type.startsWith('Export')) {
      // The library's build writes its exports as lists. To misread another form would cut code that is in use.
      if (!node.specifiers || node.declaration)
        throw new Error(`kinetree/vite: ${this.file} is not as it was published. Install Kinetree again.`);
      const file = node.source && this.resolve(node.source.value as string);
      for (const { local, exported } of node.specifiers) {
        // What is only passed on has no local name, so it gets one that no variable can have.
        const name = file ? `export ${exported.name}` : local.name;
        if (file) this.imports.set(name, { file, name: local.name });
        this.exports.set(exported.name, name);
      }
    } else if (node.type === 'FunctionDeclaration') this.declare(node.id.name, node, node);
    else if (node.type === 'VariableDeclaration' && node.declarations.every(({ id }) => id.type === 'Identifier')) {
      for (const declarator of node.declarations) this.declare(declarator.id.name, declarator, node);
    } else this.statements.push({ module: this, node, mentions: new Mentions(node) });
  }

  private onlyWith({ start }: Syntax): string[] | undefined {
    const before = this.code.slice(this.code.lastIndexOf('/**', start), start);
    return /@onlyWith ([\w/ ]*\w)\s*\*\/\s*$/.exec(before)?.[1].split(' ');
  }

  private declare(name: string, node: Syntax, statement: Syntax): void {
    const members = node.init?.type === 'ClassExpression' ? node.init.body.body.filter(isCuttable) : [];
    const methods = members.map((one) => ({
      module: this,
      node: one,
      name: one.key.name,
      mentions: new Mentions(one),
      onlyWith: this.onlyWith(one),
    }));
    this.declarations.set(name, {
      module: this,
      node,
      name,
      methods,
      mentions: new Mentions(node, [node.id, ...members]),
      onlyWith: this.onlyWith(statement),
    });
  }
}
