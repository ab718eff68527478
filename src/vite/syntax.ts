/** A node of an ESTree, as a bundler's parser gives it. Only the fields that are read here are named. */
export interface Syntax {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly name: string;
  readonly kind: string;
  readonly operator: string;
  readonly computed: boolean;
  readonly static: boolean;
  readonly value: unknown;
  readonly id: Syntax;
  readonly key: Syntax;
  readonly init: Syntax | null;
  readonly left: Syntax;
  readonly right: Syntax;
  readonly object: Syntax;
  readonly property: Syntax;
  readonly callee: Syntax;
  readonly source: Syntax | null;
  readonly local: Syntax;
  readonly imported?: Syntax;
  readonly exported: Syntax;
  readonly declaration: Syntax | null;
  readonly declarations: Syntax[];
  readonly specifiers: Syntax[];
  readonly properties: Syntax[];
  readonly arguments: Syntax[];
  readonly body: Syntax & Syntax[];
}

/** Every blur of the library's own takes a radius. */
const isDomBlur = ({ callee, arguments: parts }: Syntax): boolean =>
  callee.property?.name === 'blur' && parts.length === 0;

/** What a piece of code may reach. Scopes and types are ignored, so it errs towards more. */
export class Mentions {
  /** Variables. */
  readonly bindings = new Set<string>();
  /** Classes that it only tests with `instanceof`, which makes none of their methods run. */
  readonly tested = new Set<string>();
  /** Properties that it reads. */
  readonly members = new Set<string>();
  /** Strings, which may name a property, and properties that it passes to a function. */
  readonly mayCall = new Set<string>();
  /** Properties that it calls. */
  readonly calls = new Set<string>();
  /** What an `@onlyWith` tag may wait for: `animatable` of `view({ animatable }, …)`, and `fill/1` of `.fill(0)`. */
  readonly signs = new Set<string>();
  /** Modules that it loads on demand. */
  readonly imports = new Set<string>();
  /** A method that does cannot run apart from its object, so reading it does not run it. */
  usesThis = false;

  constructor(
    root: Syntax,
    private readonly apart: readonly Syntax[] = [],
  ) {
    this.visit(root);
  }

  private visit(node: Syntax): void {
    if (this.apart.includes(node)) return;
    const isNamed = !node.computed;
    let passed: Syntax | undefined;
    switch (node.type) {
      case 'Identifier':
        this.bindings.add(node.name);
        break;
      case 'Literal':
        if (typeof node.value === 'string') this.mayCall.add(node.value);
        break;
      case 'ThisExpression':
      case 'Super':
        this.usesThis = true;
        break;
      case 'MemberExpression':
        if (isNamed) passed = node.property;
        if (isNamed) this.members.add(node.property.name);
        break;
      case 'Property':
      case 'MethodDefinition':
      case 'PropertyDefinition':
        // A shorthand's key and value may be one node.
        if (isNamed && node.key !== node.value) passed = node.key;
        break;
      case 'ObjectPattern':
        for (const { key } of node.properties) if (key) this.members.add(key.name);
        break;
      case 'CallExpression':
        if (!isDomBlur(node)) this.noteCall(node.callee);
        for (const { key } of node.arguments[0]?.properties ?? []) if (key) this.signs.add(key.name);
        if (node.callee.property) this.signs.add(`${node.callee.property.name}/${node.arguments.length}`);
        // A method may be handed on to be called, as in `track(this, this.body)`.
        for (const part of node.arguments) if (part.property && !part.computed) this.mayCall.add(part.property.name);
        break;
      case 'BinaryExpression':
        if (node.operator === 'instanceof' && node.right.type === 'Identifier') passed = node.right;
        if (passed) this.tested.add(passed.name);
        break;
      case 'ImportExpression':
        if (typeof node.source?.value === 'string') this.imports.add(node.source.value);
    }
    for (const part of Object.values(node).flat()) if (part?.type && part !== passed) this.visit(part);
  }

  private noteCall({ type, name: variable, computed, object, property }: Syntax, isBorrowed = false): void {
    // A method may have been taken out of its object under its own name.
    if (type === 'Identifier' && isBorrowed) this.calls.add(variable);
    if (type !== 'MemberExpression') return;
    if (computed) for (const name of new Mentions(property).mayCall) this.calls.add(name);
    else this.calls.add(property.name);
    if (!computed && ['call', 'apply', 'bind'].includes(property.name)) this.noteCall(object, true);
  }
}
