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

/** What a piece of code may reach. Scopes and types are ignored, so it errs towards more. */
export class Mentions {
  /** Variables. */
  readonly bindings = new Set<string>();
  /** Classes that it only tests with `instanceof`, which makes none of their methods run. */
  readonly tested = new Set<string>();
  /** Properties that it reads, and strings, which may name one. */
  readonly members = new Set<string>();
  /** Properties that it calls. */
  readonly calls = new Set<string>();
  /** Modules that it loads on demand. */
  readonly imports = new Set<string>();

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
        if (typeof node.value === 'string') this.members.add(node.value);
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
        this.noteCall(node.callee);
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

  private noteCall({ type, computed, object, property }: Syntax): void {
    if (type !== 'MemberExpression') return;
    if (computed) for (const name of new Mentions(property).members) this.calls.add(name);
    else if (['call', 'apply', 'bind'].includes(property.name)) this.noteCall(object);
    else this.calls.add(property.name);
  }
}
