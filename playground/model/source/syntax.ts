import { parse } from '@babel/parser';
import type { Node, ObjectProperty, Program } from '@babel/types';

export type { Node };

/** Puts text in place of a stretch of a source. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export const parseModule = (source: string): Program =>
  parse(source, { sourceType: 'module', plugins: ['typescript'], attachComment: false }).program;

export const startOf = (node: Node): number => node.start as number;
export const endOf = (node: Node): number => node.end as number;
export const textOf = (source: string, node: Node): string => source.slice(startOf(node), endOf(node));
export const insertion = (at: number, text: string): Splice => ({ start: at, end: at, text });
export const replacement = (node: Node, text: string): Splice => ({ start: startOf(node), end: endOf(node), text });

/** Splices at one place are made in the order given. */
export function spliced(source: string, splices: readonly Splice[]): string {
  let [result, copied] = ['', 0];
  for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += source.slice(copied, start) + text;
    copied = end;
  }
  return result + source.slice(copied);
}

const childrenOf = (node: Node): Node[] =>
  Object.values(node)
    .flat()
    .filter((value) => typeof value?.type === 'string');

/** Visits a node and all under it. `above` ends with the parent, and is only good during the call. */
export function walk(
  root: Node,
  enter: (node: Node, above: readonly Node[]) => void,
  leave?: (node: Node, above: readonly Node[]) => void,
): void {
  const above: Node[] = [];
  const visit = (node: Node): void => {
    enter(node, above);
    above.push(node);
    childrenOf(node).forEach(visit);
    above.pop();
    leave?.(node, above);
  };
  visit(root);
}

/** An expression without what only tells its type. */
export const bare = (node: Node): Node =>
  node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression' || node.type === 'TSNonNullExpression'
    ? bare(node.expression)
    : node;

export function keyOf({ key, computed }: ObjectProperty): string | undefined {
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}

/** The names in `a.b.c`. One that is only known at run time is `?`. */
export function namesOf(wrapped: Node): string[] {
  const node = bare(wrapped);
  if (node.type === 'Identifier') return [node.name];
  if (node.type !== 'MemberExpression') return ['?'];
  return [...namesOf(node.object), node.computed ? '?' : namesOf(node.property)[0]];
}

/** The line break and the indentation before a place, if nothing else comes before it on its line. */
export const breakBefore = (source: string, at: number): string | undefined =>
  /(?:\r\n|[\r\n])[ \t]*$/.exec(source.slice(Math.max(0, at - 200), at))?.[0];
