import type { Declaration, LibraryModule, Method, Part } from './library-module.js';

/** Methods that the language or a browser calls, with no mention in any code. */
const IMPLICIT = /^(to[A-Z]\w*|valueOf|then|next|return|throw|handleEvent|\w+Callback)$/;
/** Code outside the bundle, such as a test or a console, may be handed one of these. */
const WHOLE_CLASSES = ['Engine', 'State', 'KinetreeStageElement'];

/**
 * Finds the parts of the library that an app can reach. A method counts as reached once its class is in use and its
 * name is called, on any object, or for an accessor, read. A modifier does once the app has its name or reached code
 * that makes views calls it.
 */
export class Reach {
  readonly parts = new Set<Part>();
  private readonly usedClasses = new Set<Declaration>();
  private readonly read: Set<string>;
  private readonly called: Set<string>;
  /** Methods of classes in use, by the name that they wait for. */
  private readonly waiting = new Map<string, Method[]>();

  constructor(
    private readonly open: (file: string) => LibraryModule,
    private readonly modifiers: LibraryModule,
    private readonly makesViews: (module: LibraryModule) => boolean,
    words: ReadonlySet<string>,
  ) {
    this.read = new Set(words);
    this.called = new Set(words);
    for (const name of modifiers.exports.keys()) if (words.has(name)) this.useExport(modifiers, name);
  }

  useExport(module: LibraryModule, name: string, isOnlyTested = false): void {
    // View puts all of these on its prototype, which is no use of them.
    if (name === '*' && module === this.modifiers) return;
    const locals = name === '*' ? [...module.exports.values()] : [module.exports.get(name)];
    for (const local of locals) if (local) this.useBinding(module, local, isOnlyTested);
  }

  keeps(module: LibraryModule, exported: string): boolean {
    const declaration = module.declarations.get(module.exports.get(exported) ?? '');
    return !declaration || this.parts.has(declaration);
  }

  useStatements(module: LibraryModule): void {
    for (const statement of module.statements) this.parts.add(statement);
  }

  /** Follows every part that has been reached. The loop also meets those that it adds. */
  complete(): void {
    for (const { module, mentions } of this.parts) {
      for (const name of mentions.bindings) this.useBinding(module, name, false);
      for (const name of mentions.tested) this.useBinding(module, name, true);
      for (const name of mentions.members) this.useMember(name, false);
      for (const name of [...mentions.calls, ...mentions.mayCall]) this.useMember(name, true);
      if (this.makesViews(module)) for (const name of mentions.calls) this.useExport(this.modifiers, name);
      for (const specifier of mentions.imports) {
        const file = module.resolve(specifier);
        if (file) this.useExport(this.open(file), '*');
      }
    }
  }

  private useBinding(module: LibraryModule, name: string, isOnlyTested: boolean): void {
    this.useStatements(module);
    const imported = module.imports.get(name);
    if (imported) this.useExport(this.open(imported.file), imported.name, isOnlyTested);
    const declaration = module.declarations.get(name);
    if (!declaration) return;
    this.parts.add(declaration);
    if (isOnlyTested || this.usedClasses.has(declaration)) return;
    this.usedClasses.add(declaration);
    for (const method of declaration.methods) {
      if (WHOLE_CLASSES.includes(name) || IMPLICIT.test(method.name) || this.isWanted(method)) this.parts.add(method);
      else this.waiting.set(method.name, [...(this.waiting.get(method.name) ?? []), method]);
    }
  }

  private isWanted({ name, node, mentions }: Method): boolean {
    return (node.kind === 'method' && mentions.usesThis ? this.called : this.read).has(name);
  }

  private useMember(name: string, mayCall: boolean): void {
    this.read.add(name);
    if (mayCall) this.called.add(name);
    for (const method of this.waiting.get(name) ?? []) if (this.isWanted(method)) this.parts.add(method);
  }
}
