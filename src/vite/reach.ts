import type { Declaration, LibraryModule, Method, Part } from './library-module.js';

/** Methods that the language or a browser calls, with no mention in any code. */
const IMPLICIT = /^(to[A-Z]\w*|valueOf|then|next|return|throw|handleEvent|\w+Callback)$/;
/** Code outside the bundle, such as a test or a console, may be handed one of these. */
const WHOLE_CLASSES = ['Engine', 'State', 'KinetreeStageElement'];

/**
 * Finds the parts of the library that an app can reach. A method counts as reached once its class is in use and its
 * name is called, on any object, or for an accessor, read. A modifier does once the app has its name or reached code
 * that makes views calls it. A part with an `@onlyWith` tag also waits for one of the tag's names.
 */
export class Reach {
  readonly parts = new Set<Part>();
  private readonly usedClasses = new Set<Declaration>();
  private readonly read: Set<string>;
  private readonly called: Set<string>;
  /** Methods of classes in use, by the name that they wait for. */
  private readonly waiting = new Map<string, Method[]>();
  /** The app's words, and the declarations and signs of reached code. */
  private readonly said: Set<string>;
  /** Parts that wait for one of those, each with what follows when it comes. */
  private readonly withheld = new Map<Part, () => void>();

  constructor(
    private readonly open: (file: string) => LibraryModule,
    private readonly modifiers: LibraryModule,
    private readonly makesViews: (module: LibraryModule) => boolean,
    words: ReadonlySet<string>,
  ) {
    this.read = new Set(words);
    this.called = new Set(words);
    this.said = new Set(words);
    for (const name of modifiers.exports.keys()) if (words.has(name)) this.useExport(modifiers, name);
  }

  useExport(module: LibraryModule, name: string, isOnlyTested = false): void {
    // View puts all of these on its prototype, which is no use of them.
    if (name === 'default' && module === this.modifiers) return;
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
      for (const name of mentions.signs) this.say(name);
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
    this.say(name);
    this.add(declaration);
    if (isOnlyTested || this.usedClasses.has(declaration)) return;
    this.usedClasses.add(declaration);
    if (this.withheld.has(declaration)) this.withheld.set(declaration, () => this.useMethods(declaration));
    else this.useMethods(declaration);
  }

  private useMethods({ name, methods }: Declaration): void {
    for (const method of methods) {
      if (WHOLE_CLASSES.includes(name) || IMPLICIT.test(method.name) || this.isWanted(method)) this.add(method);
      else this.waiting.set(method.name, [...(this.waiting.get(method.name) ?? []), method]);
    }
  }

  private add(part: Part): void {
    if (part.onlyWith?.some((name) => this.said.has(name)) ?? true) this.parts.add(part);
    else if (!this.withheld.has(part)) this.withheld.set(part, () => {});
  }

  private say(name: string): void {
    this.said.add(name);
    for (const [part, follow] of this.withheld) {
      if (!part.onlyWith?.includes(name)) continue;
      this.withheld.delete(part);
      this.parts.add(part);
      follow();
    }
  }

  private isWanted({ name, node, mentions }: Method): boolean {
    return (node.kind === 'method' && mentions.usesThis ? this.called : this.read).has(name);
  }

  private useMember(name: string, mayCall: boolean): void {
    this.read.add(name);
    if (mayCall) this.called.add(name);
    for (const method of this.waiting.get(name) ?? []) if (this.isWanted(method)) this.add(method);
  }
}
