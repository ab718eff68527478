// The frame's quick compiler takes a TypeScript namespace for types, and drops it. These make it a function first.
import type { TSModuleDeclaration } from '@babel/types';
import { endOf, insertion, type Node, namesOf, type Splice, startOf } from './syntax.js';

/** The object that a namespace's function fills. */
const MEMBERS = '__members';

/** The names of the values that a statement declares. */
function valuesOf(wrapped: Node | null | undefined): string[] {
  const node = wrapped?.type === 'ExportNamedDeclaration' ? wrapped.declaration : wrapped;
  if (!node || ('declare' in node && node.declare)) return [];
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => bindingsOf(id));
  const isValue = isNamespace(node) || /^(?:Function|Class|TSEnum)Declaration$/.test(node.type);
  return isValue ? namesOf((node as { id: Node }).id) : [];
}

function bindingsOf(node: Node | null): string[] {
  if (node?.type === 'ObjectPattern') return node.properties.flatMap(bindingsOf);
  if (node?.type === 'ArrayPattern') return node.elements.flatMap(bindingsOf);
  if (node?.type === 'ObjectProperty') return bindingsOf(node.value);
  if (node?.type === 'AssignmentPattern') return bindingsOf(node.left);
  if (node?.type === 'RestElement') return bindingsOf(node.argument);
  return node ? namesOf(node) : [];
}

/** One that holds only types is rightly dropped. */
const isNamespace = (node: Node | undefined): node is TSModuleDeclaration & { body: Node } =>
  node?.type === 'TSModuleDeclaration' &&
  !node.declare &&
  node.body?.type === 'TSModuleBlock' &&
  node.body.body.some((statement) => valuesOf(statement).length > 0);

const isMember = (node: Node, above: readonly Node[]): boolean =>
  node.type === 'ExportNamedDeclaration' && isNamespace(above.at(-2));

export function enterNamespace(node: Node, above: readonly Node[]): Splice[] {
  const start = startOf(node);
  if (isMember(node, above)) return [{ start, end: start + 'export'.length, text: '' }];
  if (!isNamespace(node)) return [];
  return [{ start, end: startOf(node.body), text: `var ${namesOf(node.id)[0]} = ((${MEMBERS}) => {` }];
}

export function leaveNamespace(node: Node, above: readonly Node[]): Splice[] {
  if (isNamespace(node)) return [insertion(endOf(node), `return ${MEMBERS} })(${namesOf(node.id)[0]} ?? {});`)];
  const share = (name: string): string =>
    `;Object.defineProperty(${MEMBERS}, '${name}', { get: () => ${name}, enumerable: true });`;
  return isMember(node, above) ? [insertion(endOf(node), valuesOf(node).map(share).join(''))] : [];
}
