import { commentOf, descendantsOf, ts } from './declarations.js';

const INTRODUCTION = `# API reference

\`npm run api\` writes this page from the published declarations, so edit the doc comments in \`src\` instead.
[Basics](basics.md) explains the ideas, and [View](#view) lists the modifiers.`;

const printer = ts.createPrinter({ removeComments: true });

/** A node's source on one line, without what only a declaration file needs. */
const print = (node): string =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/\s+/g, ' ')
    .replace(/^((export|declare|abstract|static|readonly|function|const|get) )+|this: \w+(, )?|;$/g, '')
    .replace(/; }/g, ' }');

/** Code that holds a backtick needs two round it, and spaces if it ends in one. */
function quote(code: string): string {
  const [mark, space] = [code.includes('`') ? '``' : '`', code.endsWith('`') ? ' ' : ''];
  return mark + space + code + space + mark;
}
const item = (codes: string | string[], comment = '') =>
  `- ${[...[codes].flat().map(quote), comment].filter(Boolean).join('  \n  ')}`;
const unique = (values) => [...new Set(values)];
const isHidden = (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;

/** The text of docs/api.md. */
export function writeReference({ checker, entries, resolve, isOwn }): string {
  const exported = new Set(entries.flatMap(({ exports }) => exports.map(({ symbol }) => symbol)));
  const supporting = new Set();

  /** Prints a node, and notes the types that it names and that no entry point exports. */
  function show(node): string {
    for (const part of descendantsOf(node).filter(ts.isTypeReferenceNode)) {
      const symbol = resolve(checker.getSymbolAtLocation(part.typeName));
      const isNamedType = symbol.flags & (ts.SymbolFlags.Type & ~ts.SymbolFlags.TypeParameter);
      if (isNamedType && !exported.has(symbol) && symbol.declarations.every(isOwn)) supporting.add(symbol);
    }
    return print(node);
  }

  /** Overloads that have no comment of their own share one item. */
  function calls(name: string, type, shared = ''): string[] {
    const groups = [];
    for (const { declaration } of type.getCallSignatures()) {
      const generics = declaration.typeParameters ? `<${declaration.typeParameters.map(show).join(', ')}>` : '';
      // `...extra: []` takes nothing: it is there to refuse options that would be dropped.
      const parameters = declaration.parameters.filter((one) => !/^(this|extra)$/.test(one.name.getText())).map(show);
      const code = `${name}${generics}(${parameters.join(', ')}): ${show(declaration.type)}`;
      const comment = commentOf(declaration);
      if (comment || groups.length === 0) groups.push({ codes: [code], comment: comment || shared });
      else groups.at(-1).codes.push(code);
    }
    return groups.map(({ codes, comment }) => item(codes, comment));
  }

  function members(prefix: string, properties): string[] {
    return properties.map(resolve).flatMap((property) => {
      const [node] = property.declarations ?? [];
      // A brand such as `isColor: true` exists only in the types.
      if (property.name === 'prototype' || (node && (isHidden(node) || node.type?.getText() === 'true'))) return [];
      // What comes from the DOM, React or an array has a reference of its own.
      if (node && !isOwn(node)) return [];
      const type = checker.getTypeOfSymbol(property);
      const comment = node ? commentOf(node) : '';
      const name = prefix + property.name;
      if (type.getCallSignatures().length > 0) return calls(name, type, comment);
      const optional = property.flags & ts.SymbolFlags.Optional ? '?' : '';
      return item(`${name}${optional}: ${node?.type ? show(node.type) : checker.typeToString(type)}`, comment);
    });
  }

  function valueSide(name: string, symbol): string[] {
    const type = checker.getTypeOfSymbol(symbol);
    const lines = [...calls(name, type), ...members(`${name}.`, type.getProperties())];
    // The declarations of a generic interface's members name its parameters, not what this value gives for them.
    const fillIn = (line: string, { symbol: { name } }, index: number) =>
      line.replace(
        new RegExp(`\\b${name}\\b`, 'g'),
        checker.typeToString(checker.getTypeArguments(type)[index]).replaceAll('"', "'"),
      );
    return lines.map((line) => (type.target?.typeParameters ?? []).reduce(fillIn, line));
  }

  function typeSide(symbol): string[] {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const alias = symbol.declarations.find(ts.isTypeAliasDeclaration);
    if (alias && !type.isClassOrInterface()) {
      // `keyof typeof TABLE` would say nothing without the table.
      const isDerived = type.isUnion() && descendantsOf(alias).some(ts.isTypeQueryNode);
      const code = show(alias);
      const cases = () => type.types.map((one) => checker.typeToString(one).replaceAll('"', "'"));
      return [item(isDerived ? `type ${symbol.name} = ${cases().join(' | ')}` : code)];
    }
    const basesOf = (one) =>
      (checker.getBaseTypes(one.target ?? one) ?? []).flatMap((base) => {
        const owner = base.aliasTypeArguments?.[0] ?? base;
        if (exported.has(owner.symbol)) return [owner];
        return owner.isClassOrInterface() ? basesOf(owner) : [];
      });
    const bases = basesOf(type);
    const inherited = new Set(bases.flatMap((base) => base.getProperties().map((one) => one.declarations?.[0])));
    const own = type.getProperties().filter((one) => !inherited.has(one.declarations?.[0]));
    const isForeign = (clause) =>
      !resolve(checker.getSymbolAtLocation(clause.expression)).declarations.some(isOwn) &&
      checker
        .getTypeAtLocation(clause)
        .getProperties()
        .some((one) => one.declarations && !one.declarations.some(isOwn));
    const foreign = symbol.declarations
      .flatMap((node) => node.heritageClauses ?? [])
      .flatMap((clauses) => clauses.types.filter(isForeign));
    return [
      ...[...bases.map((base) => base.symbol.name), ...foreign.map(print)].map((name) => `- All of \`${name}\``),
      ...calls('', type),
      ...members(
        '.',
        own.sort((a, b) => a.name.localeCompare(b.name, 'en')),
      ),
    ];
  }

  function section(name: string, symbol): string {
    const lines = [
      ...(symbol.flags & ts.SymbolFlags.Value ? valueSide(name, symbol) : []),
      ...(symbol.flags & ts.SymbolFlags.Type ? typeSide(symbol) : []),
    ].join('\n');
    const summary = unique(symbol.declarations.filter((node) => !ts.isFunctionDeclaration(node)).map(commentOf));
    return [`### ${name}`, summary.join(' ').trim(), lines].filter(Boolean).join('\n\n');
  }

  // `View` and `view` have one anchor, and GitHub numbers the second.
  const anchors = new Map();
  const linkTo = (name: string) => {
    const anchor = name.toLowerCase();
    const earlier = anchors.get(anchor) ?? 0;
    anchors.set(anchor, earlier + 1);
    return `[${name}](#${anchor}${earlier ? `-${earlier}` : ''})`;
  };
  const typesFirst = new Intl.Collator('en', { caseFirst: 'upper' });

  const parts = entries.flatMap(({ name, exports }) => {
    const sorted = exports.toSorted((a, b) => typesFirst.compare(a.name, b.name));
    const index = sorted.map((one) => linkTo(one.name)).join(' ·\n');
    return [`## ${name}`, index, ...sorted.map((one) => section(one.name, one.symbol))];
  });
  // Describing one supporting type may add others, which the loop then reaches too.
  const rest = [];
  for (const symbol of supporting) rest.push(section(symbol.name, symbol));
  const closing = ['## Supporting types', 'The signatures above use these names, which cannot be imported.'];
  return `${[INTRODUCTION, ...parts, ...closing, ...rest.sort()].join('\n\n')}\n`;
}
