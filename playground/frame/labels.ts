// The engine keeps no names for its views. The frame notes them instead, as the scene makes each call.
import { Element } from '../../src/tree/element.js';
import type { Node } from '../../src/tree/node.js';

export interface Label {
  /** A modifier's starts with a full stop. */
  readonly name: string;
  /** The call's first argument, if that is text. */
  readonly detail: string;
  /** Whether the scene defined the view itself. */
  readonly isOwn: boolean;
  /** The modifiers that changed this view and put none round it. */
  readonly restyles?: readonly string[];
}

type Call = (this: unknown, ...parts: unknown[]) => unknown;

const DEFINERS = ['view', 'shape', 'layout'];
const NOT_MODIFIERS = ['constructor', 'wrap', 'make'];

const labels = new WeakMap<Element, Label>();
const watched = new WeakSet<object>();
/** How many methods of views are running. What one of them calls is not the scene's doing. */
let depth = 0;

/** A modifier's node that has no child has taken the view under it into itself, and goes by that view's name. */
export function labelOf({ element, children }: Pick<Node, 'element' | 'children'>): Label | undefined {
  const label = labels.get(element);
  const { content } = element;
  const isFused = label?.name.startsWith('.') && children.length === 0 && content instanceof Element;
  const inner = isFused && labelOf({ element: content, children });
  if (!label || !inner) return label;
  return { ...inner, restyles: [...(inner.restyles ?? []), label.name, ...(label.restyles ?? [])] };
}

function noting(call: Call, name: string, isOwn = false): Call {
  return function (this: unknown, ...parts: unknown[]): unknown {
    let result: unknown;
    const levels = this instanceof Element ? 1 : 0;
    depth += levels;
    try {
      result = call.apply(this, parts);
    } finally {
      depth -= levels;
    }
    if ((levels > 0 && depth > 0) || !(result instanceof Element) || result === this) return result;
    // Text(…).bold() and Circle().fill(…) make a changed view, not one round the old.
    const isRestyled = this instanceof Element && result.content === this.content;
    const before = isRestyled ? labels.get(this) : undefined;
    if (before) labels.set(result, { ...before, restyles: [...(before.restyles ?? []), name] });
    else if (!isRestyled) labels.set(result, { name, detail: typeof parts[0] === 'string' ? parts[0] : '', isOwn });
    watchMethods(result);
    return result;
  };
}

function watchMethods(view: Element): void {
  for (let type = Object.getPrototypeOf(view); type && !watched.has(type); type = Object.getPrototypeOf(type)) {
    if (type === Element.prototype) return;
    watched.add(type);
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
      if (typeof value === 'function' && !NOT_MODIFIERS.includes(name)) type[name] = noting(value, `.${name}`);
    }
  }
}

/** A package's exports, which behave as before but label the views that they make. */
export function labelling(exports: object, nameHere: () => string | undefined): Record<string, unknown> {
  const entries = Object.entries(exports).map(([name, value]) => {
    if (typeof value !== 'function') return [name, value];
    for (const [key, member] of Object.entries(value)) {
      // A colour with two names goes by the first.
      if (!(member instanceof Element) || labels.has(member)) continue;
      labels.set(member, { name: `${name}.${key}`, detail: '', isOwn: false });
      watchMethods(member);
    }
    if (DEFINERS.includes(name))
      return [name, (...parts: unknown[]) => noting(value(...parts), nameHere() ?? name, true)];
    const call = noting(value as Call, name);
    // A proxy keeps the function's members, such as Color.blue.
    return [name, new Proxy(value, { apply: (_target, _self, parts) => call(...parts) })];
  });
  return { ...Object.fromEntries(entries), __esModule: true };
}
