import { isClassDeclaration, type Node, SyntaxKind } from 'typescript/ast';
import type { Checker } from 'typescript/sync';

/** The classes that declare each name. Names that no one object can have together may share a short one. */
export class Homes {
  private readonly classes = new Map<string, Set<Node>>();
  private readonly roaming = new Set<string>();
  private readonly lineages = new Map<Node, Node[]>();

  constructor(private readonly checker: Checker) {}

  add(name: string, member: Node): void {
    const home = member.parent.kind === SyntaxKind.Constructor ? member.parent.parent : member.parent;
    this.classes.set(name, (this.classes.get(name) ?? new Set()).add(home));
    // A class that is made by a function may extend anything.
    if (!isClassDeclaration(home)) this.roam(name);
  }

  /** Notes that a name may also be put on, or looked for on, other objects than its classes' own. */
  roam(name: string): void {
    this.roaming.add(name);
  }

  isSettled(name: string): boolean {
    return this.classes.has(name) && !this.roaming.has(name);
  }

  mayMeet(a: string, b: string): boolean {
    if (!this.isSettled(a) || !this.isSettled(b)) return true;
    const [first, second] = [a, b].map((name) => [...(this.classes.get(name) ?? [])]);
    const areKin = (one: Node, other: Node): boolean =>
      this.lineageOf(one).includes(other) || this.lineageOf(other).includes(one);
    return first.some((one) => second.some((other) => areKin(one, other)));
  }

  private lineageOf(home: Node): Node[] {
    let lineage = this.lineages.get(home);
    if (!lineage) {
      const type = this.checker.getTypeAtLocation(home);
      const bases = type?.isClassOrInterface() ? (this.checker.getBaseTypes(type) ?? []) : [];
      const parents = bases.flatMap((base) => base.getSymbol()?.valueDeclaration?.resolve() ?? []);
      lineage = [home, ...parents.flatMap((parent) => this.lineageOf(parent))];
      this.lineages.set(home, lineage);
    }
    return lineage;
  }
}
