import {
  isBindingElement,
  isClassElement,
  isExportSpecifier,
  isIdentifier,
  isStringLiteralLikeNode,
  isTypeElement,
  type Node,
} from 'typescript/ast';

export function walk(node: Node, visit: (node: Node) => void): void {
  visit(node);
  node.forEachChild((child) => walk(child, visit));
}

/** Empty for a member with no plain name, such as a spread or a computed key. */
export function nameOf(member: Node): string {
  if (isBindingElement(member) && member.dotDotDotToken) return '';
  const { propertyName, name } = member as { propertyName?: Node; name?: Node };
  const key = propertyName ?? name;
  return key && isIdentifier(key) ? key.text : '';
}

/** The names that these declarations give to members. With `orStrings`, also those that a type may take as keys. */
export function namesDeclaredIn(files: readonly Node[], orStrings = false): Set<string> {
  const names = new Set<string>();
  for (const file of files) {
    walk(file, (node) => {
      if (isTypeElement(node) || isClassElement(node)) names.add(nameOf(node));
      else if (isExportSpecifier(node)) names.add(node.name.text);
      else if (orStrings && isStringLiteralLikeNode(node)) names.add(node.text);
    });
  }
  return names;
}
