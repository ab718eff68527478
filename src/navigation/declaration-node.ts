import { fail } from '../errors/fail.js';
import type { State } from '../state/state.js';
import type { Children, Element } from '../tree/element.js';
import { type EnvironmentKey, environmentKey } from '../tree/environment.js';
import type { Node } from '../tree/node.js';
import { GroupNode } from '../tree/reconcile.js';

/** What a view says about the page that it is on: how its bar looks, or where it leads. */
export interface Declaration {
  readonly title?: string | Element;
  readonly displayMode?: 'automatic' | 'inline' | 'large';
  readonly hidesBar?: boolean;
  readonly hidesBack?: boolean;
  readonly destination?: (value: never) => Children;
  readonly for?: unknown;
  readonly isPresented?: State<boolean>;
  readonly item?: State<unknown>;
}

export interface Declarations {
  /** With null, the node takes its declaration back. */
  declare(node: Node, declaration: Declaration | null): void;
}

export const pageKey: EnvironmentKey<Declarations | null> = environmentKey<Declarations | null>(null);

/** Closes the page or the sheet that a view is on. */
export const dismissKey: EnvironmentKey<() => void> = environmentKey(() => {});

export const failWithoutStack = (call: string): never =>
  fail(call, 'there is no NavigationStack round this view', 'Put it inside one');

/** Hands a declaration to its page, so that the modifiers bring none of a stack's code with them. */
export class DeclarationNode extends GroupNode<Declaration> {
  protected override update(previous: Declaration | undefined): void {
    const page = this.env.get(pageKey);
    if (page) page.declare(this, this.props);
    else if (this.props.destination && !previous)
      this.runtime.guard(this, () => failWithoutStack('navigationDestination'));
  }

  protected override release(): void {
    this.env.get(pageKey)?.declare(this, null);
  }
}
