import {
  type BindingElement,
  type ElementAccessExpression,
  type Identifier,
  isClassElement,
  isElementAccessExpression,
  isIdentifier,
  isInterfaceDeclaration,
  isObjectBindingPattern,
  isObjectLiteralElement,
  isObjectLiteralExpression,
  isParameterPropertyDeclaration,
  isPropertyAccessExpression,
  isSpreadAssignment,
  isStringLiteralLikeNode,
  isTypeElement,
  isTypeLiteralNode,
  type Node,
  type ObjectBindingPattern,
  type ObjectLiteralExpression,
  SyntaxKind,
} from 'typescript/ast';
import { type Checker, type NodeHandle, type Type, TypeFlags } from 'typescript/sync';
import { findCasts, uncast } from './casts.js';
import { Homes } from './homes.js';
import { nameOf, walk } from './members.js';

const isInClass = (node: Node): boolean =>
  isClassElement(node) || (!!node.parent && isParameterPropertyDeclaration(node, node.parent));

const isRequired = (member: Node): boolean =>
  (member as { postfixToken?: Node }).postfixToken?.kind !== SyntaxKind.QuestionToken;

/** What the compiler knows of every place where the name of a member stands in the source. */
export class MemberUses {
  /** How often each name is read or written, as in `a.name` and `{ name } = a`. */
  readonly accesses = new Map<string, number>();
  /** Names that a class or an object literal gives to a member. */
  readonly defined = new Set<string>();
  /** Names that, in at least one place, other code or a string may stand behind. */
  readonly exposed = new Set<string>();
  readonly homes: Homes;

  private readonly accessed: Identifier[] = [];
  private readonly indexed: ElementAccessExpression[] = [];
  /** The keys of literals that meet no declared type. Nothing tells where such an object goes. */
  private readonly looseKeys: Node[] = [];
  private readonly usedDeclarations = new Set<Node | undefined>();

  constructor(
    private readonly checker: Checker,
    files: readonly Node[],
    /** Whether the types that a file declares describe the engine's own objects. */
    private readonly isEngine: (path: string) => boolean,
    /** The members of the language, the DOM, Node and other packages. */
    private readonly foreign: ReadonlySet<string>,
  ) {
    this.homes = new Homes(checker);
    for (const file of files) {
      const isCast = findCasts(file);
      walk(file, (node) => this.note(node, isCast));
    }
    // One question for all of them is many times faster than one for each.
    const symbols = checker.getSymbolAtLocation(this.accessed);
    for (const [at, { text }] of this.accessed.entries()) this.noteAccess(text, symbols[at]?.declarations ?? []);
    const keyTypes = checker.getTypeAtLocation(this.indexed.map((one) => one.argumentExpression));
    for (const [at, { expression }] of this.indexed.entries())
      for (const name of this.namesUnder(expression, keyTypes[at])) this.exposed.add(name);
    for (const key of this.looseKeys)
      if (!this.usedDeclarations.has(key) || foreign.has(nameOf(key))) this.exposed.add(nameOf(key));
  }

  private note(node: Node, isCast: (value: Node | undefined) => boolean): void {
    if (isStringLiteralLikeNode(node)) {
      if (node.parent.kind !== SyntaxKind.LiteralType) this.exposed.add(node.text);
    } else if (isPropertyAccessExpression(node) && isIdentifier(node.name)) {
      this.accessed.push(node.name);
      if (isCast(node.expression)) this.homes.roam(node.name.text);
    } else if (isElementAccessExpression(node)) this.indexed.push(node);
    else if (isObjectBindingPattern(node)) this.notePattern(node, isCast((node.parent as BindingElement).initializer));
    else if (isObjectLiteralExpression(node)) this.noteLiteral(node);
    else if (isInClass(node)) {
      this.defined.add(nameOf(node));
      this.homes.add(nameOf(node), node);
    } else if (isTypeElement(node)) this.homes.roam(nameOf(node));
  }

  private notePattern(pattern: ObjectBindingPattern, isCast: boolean): void {
    const type = this.checker.getTypeAtLocation(pattern);
    for (const name of pattern.elements.map(nameOf).filter(Boolean)) {
      this.noteAccess(name, this.declarationsOf(type, name));
      if (isCast) this.homes.roam(name);
    }
  }

  private noteLiteral(literal: ObjectLiteralExpression): void {
    const { checker, homes } = this;
    const type = checker.getContextualType(literal);
    for (const key of literal.properties.filter(nameOf)) {
      const name = nameOf(key);
      this.defined.add(name);
      homes.roam(name);
      const declarations = type && this.declarationsOf(type, name);
      // A generic parameter takes its type from the literal itself.
      const isLoose = !declarations || declarations.some((one) => this.ownNode(one) === key);
      if (isLoose) this.looseKeys.push(key);
      else this.judge(name, declarations);
    }
    // Two spreads may bring the fields of two classes together.
    if (literal.properties.filter(isSpreadAssignment).length > 1)
      for (const name of this.namesIn(checker.getTypeAtLocation(literal))) homes.roam(name);
  }

  private noteAccess(name: string, declarations: readonly NodeHandle[]): void {
    this.accesses.set(name, (this.accesses.get(name) ?? 0) + 1);
    for (const one of declarations) this.usedDeclarations.add(this.ownNode(one));
    this.judge(name, declarations);
  }

  /** There is no declaration for a member of `any` or of a record. */
  private judge(name: string, declarations: readonly NodeHandle[]): void {
    if (declarations.length === 0 || !declarations.every((one) => this.isOwn(name, one))) this.exposed.add(name);
  }

  private ownNode(declaration: NodeHandle): Node | undefined {
    return this.isEngine(declaration.path) ? declaration.resolve() : undefined;
  }

  private isOwn(name: string, declaration: NodeHandle): boolean {
    const node = this.ownNode(declaration);
    if (!node) return false;
    if (isTypeElement(node) && !isInClass(node)) return !this.foreign.has(name) || this.fitsNothingForeign(node.parent);
    return isInClass(node) || isObjectLiteralElement(node);
  }

  /** Types are structural: a canvas context is a `PathSink`. One member that nothing foreign has rules that out. */
  private fitsNothingForeign(type: Node): boolean {
    if (!isInterfaceDeclaration(type) && !isTypeLiteralNode(type)) return false;
    return type.members.some((member) => isRequired(member) && !this.foreign.has(nameOf(member)));
  }

  /** The names that `object[key]` may reach. */
  private namesUnder(object: Node, key: Type | undefined): string[] {
    if (key?.isUnionType()) return key.getTypes().flatMap((one) => this.namesUnder(object, one));
    if (key?.isStringLiteralType()) return [key.value];
    if (key && key.flags & (TypeFlags.NumberLike | TypeFlags.ESSymbolLike)) return [];
    return this.namesIn(this.checker.getTypeAtLocation(uncast(object)));
  }

  /** The kinds of object that a value of this type may be. */
  private kindsOf(type: Type | undefined): Type[] {
    const apparent = type && this.checker.getApparentType(type);
    if (apparent?.isUnionType()) return apparent.getTypes().flatMap((one) => this.kindsOf(one));
    return apparent ? [apparent] : [];
  }

  private declarationsOf(type: Type | undefined, name: string): NodeHandle[] {
    return this.kindsOf(type).flatMap((one) => this.checker.getPropertyOfType(one, name)?.declarations ?? []);
  }

  private namesIn(type: Type | undefined): string[] {
    return this.kindsOf(type).flatMap((one) => this.checker.getPropertiesOfType(one).map(({ name }) => name));
  }
}
