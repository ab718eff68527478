// Makes in the user's code the change that lies between two pieces of generated code, and touches nothing else.
import { parseExpression } from '@babel/parser';
import type { ArrayExpression, CallExpression, ObjectExpression, ObjectProperty } from '@babel/types';
import {
  bare,
  breakBefore,
  endOf,
  insertion,
  keyOf,
  type Node,
  namesOf,
  replacement,
  type Splice,
  startOf,
  textOf,
} from './syntax.js';
import { isKeyframeMaker, type Vocabulary } from './vocabulary.js';

/** A part of generated code. */
export interface Term {
  readonly code: string;
  readonly node: Node;
}

export const term = (code: string): Term => ({ code, node: parseExpression(code) });

const codeOf = (one: Term | undefined): string | undefined => one && textOf(one.code, one.node);
const part = ({ code }: Term, node: Node): Term => ({ code, node });
const nameOf = ({ node }: Term): string => namesOf((node as CallExpression).callee).join('.');

function argumentsOf(call: Term): { positional: Term[]; options?: Term } {
  const all = (call.node as CallExpression).arguments.map((node) => part(call, node));
  const isValueAlone = all.length === 1 && isKeyframeMaker(nameOf(call));
  const hasOptions = all.at(-1)?.node.type === 'ObjectExpression' && !isValueAlone;
  return hasOptions ? { positional: all.slice(0, -1), options: all.at(-1) } : { positional: all };
}

function fieldsOf(object: Term | undefined): Map<string, Term> {
  const properties = ((object?.node as ObjectExpression | undefined)?.properties ?? []) as ObjectProperty[];
  return new Map(properties.map((one) => [keyOf(one) as string, part(object as Term, one.value)]));
}

/** Says why a value stays as it is. */
export class Unwritable extends Error {}

export class Patch {
  readonly splices: Splice[] = [];

  /** `spell` gives generated code the names that the module has for the library's. */
  constructor(
    private readonly source: string,
    private readonly words: Vocabulary,
    private readonly spell: (code: string) => string,
  ) {}

  /** `from` stands for what `node` gave when it ran, and `to` for what it is to give. */
  change(wrapped: Node, from: Term, to: Term): void {
    const node = bare(wrapped);
    if (codeOf(from) === codeOf(to)) return;
    const type = from.node.type === node.type && to.node.type === node.type && node.type;
    if (type === 'ArrayExpression') this.changeList(node as ArrayExpression, from, to);
    else if (type === 'ObjectExpression') this.changeFields(node as ObjectExpression, fieldsOf(from), fieldsOf(to));
    else if (type === 'CallExpression' && this.words.calleeOf(node) === nameOf(from))
      this.changeCall(node as CallExpression, from, to);
    else {
      this.requireLiteral(node);
      this.splices.push(replacement(node, this.spell(codeOf(to) as string)));
    }
  }

  /** A renamed call has other defaults, so each of its options is written out. */
  changeCall(node: CallExpression, from: Term, to: Term): void {
    const [old, next] = [argumentsOf(from), argumentsOf(to)];
    const isRenamed = nameOf(from) !== nameOf(to);
    const given = node.arguments.slice(0, old.positional.length);
    const options = node.arguments[old.positional.length] as Node | undefined;
    const spread = node.arguments.find(({ type }) => type === 'SpreadElement');
    if (spread || given.length < old.positional.length) this.refuse(spread ?? node);
    if (isRenamed) this.rename(node.callee, nameOf(to));
    const close = node.arguments.length > 0 ? endOf(node.arguments.at(-1) as Node) : endOf(node) - 1;
    const endOfGiven = given.length > 0 ? endOf(given.at(-1) as Node) : options ? startOf(options) : close;

    const [oldFields, fields] = [fieldsOf(old.options), fieldsOf(next.options)];
    const added = options ? [] : this.additions([], oldFields, fields, isRenamed);
    const isEmptied = options && fields.size === 0 && oldFields.size > 0;
    if (given.length === next.positional.length) {
      for (const [index, one] of given.entries()) this.change(one, old.positional[index], next.positional[index]);
    } else {
      for (const one of given) this.requireLiteral(one);
      const texts = [
        ...next.positional.map((one) => this.spell(codeOf(one) as string)),
        ...(options && !isEmptied ? [''] : []),
      ];
      const start = node.arguments.length > 0 ? startOf(node.arguments[0]) : close;
      const end = !options ? close : isEmptied ? endOfGiven : startOf(options);
      this.splices.push({ start, end, text: texts.join(', ') });
    }
    if (added.length > 0)
      this.splices.push(insertion(close, `${next.positional.length > 0 ? ', ' : ''}{ ${added.join(', ')} }`));
    if (!options) return;
    if (isEmptied) {
      this.requireLiteral(options);
      this.splices.push({ start: endOfGiven, end: endOf(options), text: '' });
    } else if (bare(options).type === 'ObjectExpression')
      this.changeFields(bare(options) as ObjectExpression, oldFields, fields, isRenamed);
    else if (codeOf(old.options) !== codeOf(next.options) || isRenamed) this.refuse(options);
  }

  /** Refuses unless the value is all written out, with nothing that is worked out or named elsewhere. */
  requireLiteral(wrapped: Node): void {
    const node = bare(wrapped);
    const isLibrary = (name: string | undefined): boolean =>
      /^(?:Animation|Spring|UnitCurve|Angle)\b[^?]*$/.test(name ?? '');
    if (node.type === 'NumericLiteral' || node.type === 'BooleanLiteral') return;
    if (node.type === 'MemberExpression' && isLibrary(this.words.nameOf(node))) return;
    let parts: Node[];
    if (node.type === 'UnaryExpression' && '+-'.includes(node.operator)) parts = [node.argument];
    else if (node.type === 'ObjectExpression') parts = node.properties;
    else if (node.type === 'ObjectProperty' && !node.computed) parts = [node.value];
    else if (node.type === 'CallExpression' && isLibrary(this.words.calleeOf(node))) parts = node.arguments;
    else this.refuse(node);
    for (const one of parts) this.requireLiteral(one);
  }

  refuse(node: Node): never {
    const code = textOf(this.source, node).replace(/\s+/g, ' ');
    const short = code.length > 60 ? `${code.slice(0, 59)}…` : code;
    throw new Unwritable(`“${short}” on line ${node.loc?.start.line} is computed when the scene runs`);
  }

  private rename(callee: Node, name: string): void {
    const last = name.split('.').at(-1) as string;
    const isMember = callee.type === 'MemberExpression' && name.includes('.') && namesOf(callee).length > 1;
    const keepsObject = isMember && this.words.nameOf(callee) !== 'Spring';
    this.splices.push(keepsObject ? replacement(callee.property, last) : replacement(callee, this.spell(name)));
  }

  private changeList(node: ArrayExpression, from: Term, to: Term): void {
    const [old, next] = [from, to].map((list) =>
      (list.node as ArrayExpression).elements.map((one) => part(list, one as Node)),
    );
    const items = node.elements as Node[];
    const isSpread = ({ type }: Node): boolean => type === 'SpreadElement';
    const [first, last] = [items.findIndex(isSpread), items.findLastIndex(isSpread)];
    if (old.length !== next.length || (first < 0 && items.length !== old.length))
      throw new Unwritable('the source now has other keyframes than were tuned');
    for (const index of old.keys()) {
      const fromEnd = items.length - (old.length - index);
      this.change(
        items[first < 0 || index < first ? index : fromEnd > last ? fromEnd : first],
        old[index],
        next[index],
      );
    }
  }

  private additions(
    present: (string | undefined)[],
    from: Map<string, Term>,
    to: Map<string, Term>,
    wantsAll: boolean,
  ): string[] {
    return [...to]
      .filter(([key, value]) => !present.includes(key) && (wantsAll || codeOf(value) !== codeOf(from.get(key))))
      .map(([key, value]) => `${key}: ${this.spell(codeOf(value) as string)}`);
  }

  private changeFields(node: ObjectExpression, from: Map<string, Term>, to: Map<string, Term>, wantsAll = false): void {
    const { properties } = node;
    // A spread may hold any field, and hides those before it.
    const hider = properties.findLastIndex((one) => one.type !== 'ObjectProperty' || keyOf(one) === undefined);
    const known = properties.slice(hider + 1) as ObjectProperty[];
    const keys = known.map(keyOf);
    const added = this.additions(keys, from, to, wantsAll);
    const isGone = (key: string | undefined): boolean =>
      !to.has(key as string) && (wantsAll || from.has(key as string));
    if (hider >= 0 && (added.length > 0 || [...from.keys()].some(isGone))) this.refuse(properties[hider]);

    const kept = known.filter((one) => !isGone(keyOf(one)));
    for (const one of known) {
      const [old, next] = [from, to].map((fields) => fields.get(keyOf(one) as string));
      if (!kept.includes(one)) this.requireLiteral(one);
      else if (next) this.change(one.value, old ?? term('undefined'), next);
    }
    if (properties.length === 0) return void this.splices.push(replacement(node, `{ ${added.join(', ')} }`));
    const separator = `,${breakBefore(this.source, startOf(properties[0])) ?? ' '}`;
    const lastKept = kept.length > 0 ? known.indexOf(kept.at(-1) as ObjectProperty) : -1;
    for (const [index, one] of known.slice(0, Math.max(0, lastKept)).entries())
      if (!kept.includes(one)) this.splices.push({ start: startOf(one), end: startOf(known[index + 1]), text: '' });
    if (known.length === 0) return;
    const start = lastKept < 0 ? startOf(known[0]) : endOf(known[lastKept]);
    const text = (lastKept < 0 ? added : ['', ...added]).join(separator);
    this.splices.push({ start, end: endOf(known.at(-1) as Node), text });
  }
}
