import { ClosureNode } from '../tree/body-node.js';
import { type Children, Element } from '../tree/element.js';
import type { Environment, EnvironmentKey } from '../tree/environment.js';
import { ForEachNode, type Rows } from '../tree/for-each-node.js';
import { IdNode } from '../tree/id-node.js';
import type { Node } from '../tree/node.js';
import { ProviderNode } from '../tree/provider-node.js';

/** Running a view's body costs far more than reading a row's elements, so one search runs only so many. */
const MOST_BODIES = 5000;
const DEEPEST_BODY = 20;

/** The body of a closure, or of a user's view or modifier. Other bodies have effects, such as loading a picture. */
function bodyOf({ kind, props, subkind }: Element): (() => Children) | undefined {
  if (kind.prototype === ClosureNode.prototype) return props as () => Children;
  const definition = subkind as { readonly origin?: Error; run(...parts: unknown[]): Children } | undefined;
  return definition?.origin instanceof Error ? () => definition.run(...(props as unknown[])) : undefined;
}

/** Looks for an id in rows that are not built. It runs their closures and bodies, but makes no boxes and no effects. */
export class Peek {
  private bodiesLeft = MOST_BODIES;

  constructor(
    private readonly owner: Node,
    private readonly id: unknown,
  ) {}

  isInRow({ items, row }: Rows, index: number, env: Environment = this.owner.env, depth = 0): boolean {
    return this.isIn(
      this.run(() => row(items[index], index), env),
      env,
      depth,
    );
  }

  private isIn(content: unknown, env: Environment, depth: number): boolean {
    if (Array.isArray(content)) return content.some((child) => this.isIn(child, env, depth));
    if (!(content instanceof Element)) return false;
    const { kind, props, subkind } = content as Element<Record<string, unknown> | null>;
    const made: unknown = kind.prototype;
    if (made === IdNode.prototype && Object.is(subkind, this.id)) return true;
    if (made === ForEachNode.prototype) return this.isAmong(props as unknown as Rows, env, depth);
    const body = bodyOf(content);
    if (body) return depth < DEEPEST_BODY && this.bodiesLeft-- > 0 && this.isIn(this.run(body, env), env, depth + 1);
    const isProvided = made === ProviderNode.prototype && !props?.derive;
    const inner = isProvided ? env.with(subkind as EnvironmentKey<unknown>, props?.value) : env;
    // A background is in its modifier's props, and a modifier on a group is in that group's.
    return (
      this.isIn(content.content, inner, depth) ||
      this.isIn(props instanceof Element ? props : props?.content, env, depth)
    );
  }

  private isAmong(rows: Rows, env: Environment, depth: number): boolean {
    const { items, idOf } = rows;
    return (
      items.some((item, index) => idOf(item, index) === this.id) ||
      items.some((_, index) => this.isInRow(rows, index, env, depth))
    );
  }

  /** What a body gives, from a node that shows nothing and is thrown away. */
  private run(body: () => Children, env: Environment): Children {
    let content: Children;
    const show = (given: Children): void => {
      content = given;
    };
    Object.assign(new ClosureNode(), { show }).mount(new Element(ClosureNode, body), this.owner, env).destroy();
    return content;
  }
}
