import { copyHint } from '../errors/copies.js';
import { describe, fail } from '../errors/fail.js';
import type { Node } from './node.js';
import { Value } from './same-value.js';

/**
 * How a kind of node takes part in its container's list of children: as one `member`, as a `wrapper` round
 * one member, or as a `list` that dissolves into any number of them.
 */
export type Role = 'member' | 'wrapper' | 'list';

/** The class of retained node that an element describes. */
export interface Kind<Props> {
  new (): Node<Props>;
  readonly role: Role;
}

/** The immutable description behind every View. */
export class Element<Props = unknown> extends Value {
  /** Keeps other objects from passing for a view in the published types. */
  declare protected readonly isView: true;
  /** @internal */
  declare readonly kind: Kind<Props>;
  /** @internal */
  declare readonly props: Props;
  /** @internal */
  declare readonly content: Children;
  /** @internal Two elements of one kind are different views when their subkinds differ. */
  declare readonly subkind: unknown;

  /** @internal */
  constructor(kind: Kind<Props>, props: Props, content?: Children, subkind?: unknown) {
    super();
    this.kind = kind;
    this.props = props;
    this.content = content;
    this.subkind = subkind;
  }

  /** @internal Its name in error messages. */
  get [Symbol.toStringTag](): string {
    return 'view';
  }
}

/** Views, and the blanks that `cond && view` leaves. */
export type Children = Element | null | undefined | boolean | 0 | '' | readonly Children[];

/** Whether the node built for `a` can go on as `b`. A chain of modifiers is one identity, as its type is in Swift. */
export function sameIdentity(a: Element, b: Element): boolean {
  for (; a !== b; a = a.content as Element, b = b.content as Element) {
    if (a.kind !== b.kind || !Object.is(a.subkind, b.subkind)) return false;
    if (a.kind.role !== 'wrapper') break;
  }
  return true;
}

export function checkChildren<Given extends Children>(call: string, children: Given): Given {
  if (Array.isArray(children)) for (const child of children) checkChildren(call, child);
  else if (children && children !== true && !(children instanceof Element)) {
    const remedies: Record<string, string> = {
      function: 'Call it, as in Circle() or MyView(props)',
      string: 'Wrap it in Text()',
      number: 'Wrap it in Text()',
      promise: 'Make the body synchronous, and await in .task()',
    };
    const kind = children instanceof Promise ? 'promise' : typeof children;
    fail(
      call,
      `${describe(children)} is not a view`,
      remedies[kind] ?? `Give options first, then views${copyHint(children)}`,
    );
  }
  return children;
}
