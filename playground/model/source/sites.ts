// Finds the expressions of a module that make an animation, a spring or keyframes.
import type { CallExpression, Program } from '@babel/types';
import { Animation } from 'kinetree';
import type { Site } from '../protocol.js';
import { nameSite } from './site-names.js';
import { bare, keyOf, type Node, namesOf, startOf, textOf, walk } from './syntax.js';
import { isKeyframeMaker, libraryValue, Vocabulary } from './vocabulary.js';

/** For a `default` site, `node` is the body that `withAnimation` was given alone. */
export interface FoundSite extends Site {
  readonly key: string;
  readonly node: Node;
}

/** The methods of an animation that give another. */
const isModifier = (name: string): boolean =>
  name !== 'animate' && name !== 'velocity' && Object.hasOwn(Object.getPrototypeOf(Animation.default), name);

/** An animation's base, and the calls of its modifiers in the order written. */
export function chainOf(node: Node): { base: Node; modifiers: CallExpression[] } {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return { base: node, modifiers: [] };
  if (!isModifier(namesOf(node.callee).at(-1) as string)) return { base: node, modifiers: [] };
  const { base, modifiers } = chainOf(node.callee.object);
  return { base, modifiers: [...modifiers, node] };
}

function makerOf(node: Node, words: Vocabulary, root: 'Animation' | 'Spring'): string | undefined {
  const name = words.calleeOf(node) ?? (node.type === 'MemberExpression' ? words.nameOf(node) : undefined);
  if (name?.split('.')[0] !== root || name.split('.').length > 2) return undefined;
  const type = typeof libraryValue(name);
  return (node.type === 'CallExpression' ? type === 'function' || name.endsWith('?') : type === 'object')
    ? name
    : undefined;
}

/** What a function that is written in place returns. */
function resultsOf(node: Node | undefined): Node[] {
  if (node?.type !== 'ArrowFunctionExpression' && node?.type !== 'FunctionExpression') return [];
  if (node.body.type !== 'BlockStatement') return [node.body];
  return node.body.body.flatMap((statement) => (statement.type === 'ReturnStatement' && statement.argument) || []);
}

function isKeyframes(wrapped: Node | null | undefined, words: Vocabulary): boolean {
  const node = wrapped && bare(wrapped);
  const isKeyframe = (one: Node | null): boolean => one !== null && isKeyframeMaker(words.calleeOf(one));
  if (node?.type === 'ArrayExpression') return node.elements.some(isKeyframe);
  if (node?.type === 'ObjectExpression') {
    const isTrack = (one: Node): boolean =>
      one.type === 'ObjectProperty' && keyOf(one) !== 'keyframes' && isKeyframes(one.value, words);
    return node.properties.length > 0 && node.properties.every(isTrack);
  }
  // As in points.map((point) => CubicKeyframe(point, …)), or the same with Array.from.
  const isMapping = node?.type === 'CallExpression' && /^(?:map|from)$/.test(namesOf(node.callee).at(-1) as string);
  return isMapping && resultsOf(node.arguments.at(-1)).some(isKeyframe);
}

/** The sites in the order written. A key stays the same while lines are added round its site. */
export function findSites(
  file: string,
  source: string,
  program: Program,
  words = new Vocabulary(program),
): FoundSite[] {
  const found: Omit<FoundSite, 'key'>[] = [];
  /** Parts of a site that has been found. */
  const parts = new Set<Node>();
  walk(program, (node, above) => {
    if (parts.has(node)) return;
    const parent = above.at(-1) as Node;
    const call = parent?.type === 'CallExpression' ? parent : undefined;
    const isNamed = call?.arguments[1] === node && words.calleeOf(call) === 'tunable';
    const add = (kind: Site['kind'], made: string): void => {
      const name = isNamed && call.arguments[0].type === 'StringLiteral' ? call.arguments[0].value : undefined;
      const label = name ?? nameSite(above, made.replace('.?', '').split('.').at(-1) as string);
      const code = kind === 'default' ? '' : textOf(source, node).replace(/\s+/g, '');
      found.push({ kind, label, file, line: node.loc?.start.line ?? 1, code, node });
    };
    const { base, modifiers } = chainOf(node);
    const [animation, spring] = [makerOf(base, words, 'Animation'), makerOf(node, words, 'Spring')];
    if (animation) {
      add('animation', animation);
      for (const part of [base, ...modifiers]) parts.add(part);
      const [first] = base.type === 'CallExpression' ? base.arguments : [];
      if (first && makerOf(first, words, 'Spring')) parts.add(first);
    } else if (spring) add('spring', spring);
    else if (node === bare(node) && isKeyframes(node, words)) {
      add('keyframes', 'keyframes');
      walk(node, (part) => isKeyframes(part, words) && parts.add(part));
    } else if (isNamed) add('argument', 'tunable');
    else if (call?.arguments.length === 1 && call.arguments[0] === node && node.type !== 'SpreadElement')
      if (words.calleeOf(call) === 'withAnimation') add('default', 'default');
  });
  const counts = new Map<string, number>();
  return found
    .sort((a, b) => startOf(a.node) - startOf(b.node))
    .map((site) => {
      const count = (counts.get(site.label) ?? 0) + 1;
      counts.set(site.label, count);
      const label = count > 1 ? `${site.label} (${count})` : site.label;
      return { ...site, label, key: `${file}#${label}` };
    });
}
