import { check } from '../errors/check.js';
import { rule } from '../errors/rules.js';
import { type State, state } from '../state/state.js';
import type { Children } from '../tree/element.js';
import type { Node } from '../tree/node.js';
import { sameValue } from '../tree/same-value.js';
import type { Declaration, Declarations } from './declaration-node.js';
import { Slot } from './slot.js';

/** The content of a page that is not in the path, as the view that leads to it last described it. */
export class Destination extends Slot<Children | (() => Children)> {
  /** Runs when its page has been taken off the stack. */
  onPop: (() => void) | undefined;
}

/** One page of a stack. */
export class Page implements Declarations {
  /** What the views on it have declared, outer ones first. */
  readonly declared = new Slot<readonly (readonly [Node, Declaration])[]>([]);
  /** Puts the focus back where it was when another page was pushed on this one. */
  restoreFocus: (() => boolean) | undefined;
  private readonly byNode = new Map<Node, Declaration>();

  constructor(
    readonly navigator: Navigator,
    /** A `Destination`, or a value of the path. */
    readonly source: unknown,
  ) {}

  declare(node: Node, declaration: Declaration | null): void {
    if (declaration) this.byNode.set(node, declaration);
    else this.byNode.delete(node);
    this.declared.write([...this.byNode]);
  }

  /** Whether a view on it has taken its Back button away. */
  get holdsBack(): boolean {
    return [...this.byNode.values()].findLast(({ hidesBack }) => hidesBack !== undefined)?.hidesBack === true;
  }

  /** Puts a page on this one, in place of any that lie there. */
  push(source: unknown): void {
    this.navigator.cutAt(this, 1, [source]);
  }

  readonly dismiss = (): void => this.navigator.cutAt(this, 0, []);
}

const pathRule = /* @__PURE__ */ rule('an array of values', Array.isArray);
const isInPath = (source: unknown): boolean => !(source instanceof Destination);

/** Keeps a stack's pages in step with its path. Pages that show a `Destination` lie among those of the path. */
export class Navigator {
  private readonly ownPath = state<readonly unknown[]>([]);
  /** The user's path, if there is one. */
  boundPath: State<readonly unknown[]> | undefined;
  private stack: readonly Page[] = [new Page(this, new Destination(null))];
  /** The latest page at each depth. One that is pushed again while it still slides out turns round. */
  private readonly latest: Page[] = [...this.stack];
  private readonly edits = state({});

  private get path(): State<readonly unknown[]> {
    return this.boundPath ?? this.ownPath;
  }

  /** The root first. A body that reads them runs again when they change. */
  get pages(): readonly Page[] {
    void this.edits.value;
    const values = check('NavigationStack', 'the path', this.path.value, pathRule);
    let matched = 0;
    const kept: Page[] = [];
    for (const page of this.stack) {
      if (isInPath(page.source)) {
        if (matched === values.length || !sameValue(page.source, values[matched])) break;
        matched++;
      }
      kept.push(page);
    }
    this.build(kept, values.slice(matched));
    return this.stack;
  }

  /** Keeps the pages beneath this one, and `more` from it on, and adds others. The root always stays. */
  cutAt(page: Page, more: number, sources: readonly unknown[]): void {
    const { pages, path } = this;
    const depth = pages.indexOf(page);
    if (depth < 0 || depth + more === 0) return;
    this.build(pages.slice(0, depth + more), sources);
    this.edits.value = {};
    const values = this.stack.map(({ source }) => source).filter(isInPath);
    if (!sameValue(values, path.value)) path.value = values;
  }

  private build(kept: Page[], sources: readonly unknown[]): void {
    const { latest } = this;
    for (const source of sources) {
      const depth = kept.length;
      if (!latest[depth] || !sameValue(latest[depth].source, source))
        latest.splice(depth, Infinity, new Page(this, source));
      kept.push(latest[depth]);
    }
    this.stack = kept;
  }
}
