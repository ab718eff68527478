import {
  isAsExpression,
  isBinaryExpression,
  isIdentifier,
  isNonNullExpression,
  isParenthesizedExpression,
  isVariableDeclaration,
  type Node,
} from 'typescript/ast';
import { nameOf, walk } from './members.js';

/** A value without the assertions round it. */
export const uncast = (value: Node): Node =>
  isAsExpression(value) || isParenthesizedExpression(value) ? uncast(value.expression) : value;

/** Gives a test for the values in a file whose type is only asserted. Code may be asking what such a value is. */
export function findCasts(file: Node): (value: Node | undefined) => boolean {
  const variables = new Set<string>();
  const isCast = (value: Node | undefined): boolean => {
    if (!value) return false;
    if (isParenthesizedExpression(value) || isNonNullExpression(value)) return isCast(value.expression);
    if (isBinaryExpression(value)) return isCast(value.left) || isCast(value.right);
    return isAsExpression(value) || (isIdentifier(value) && variables.has(value.text));
  };
  walk(file, (node) => {
    if (isVariableDeclaration(node) && isCast(node.initializer)) variables.add(nameOf(node));
  });
  return isCast;
}
