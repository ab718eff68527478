import type { ParseError } from '@babel/parser';
import type { Files } from '../../../src/cli/play-imports.js';
import { LOOP_GUARD, type Problem, SITE_HOOK, type Site } from '../protocol.js';
import { enterNamespace, leaveNamespace } from './namespaces.js';
import { type FoundSite, findSites } from './sites.js';
import {
  endOf,
  insertion,
  type Node,
  parseModule,
  replacement,
  type Splice,
  spliced,
  startOf,
  walk,
} from './syntax.js';

const LOOP = /^(?:For|ForIn|ForOf|While|DoWhile)Statement$/;
/** Other modules of packages go to the frame as they are, which spares parsing them. */
const NEEDS_VETTING = /['"]kinetree['"]|\bimport\s*[.(]/;

/** The frame runs a module as a function, and gives it these in place of what only a real module has. */
function standIn(node: Node, parent: Node | undefined): string | undefined {
  if (node.type === 'MetaProperty' && node.meta.name === 'import') return '__meta';
  if (node.type === 'Import') return '__import';
  if (node.type === 'InterpreterDirective') return '';
  // A module's own `const require` would hide the one that its imports are compiled to.
  const isRequire = node.type === 'Identifier' && node.name === 'require';
  const isKey =
    parent && (('key' in parent && parent.key === node) || ('property' in parent && parent.property === node));
  return isRequire && !isKey ? '__require' : undefined;
}

/** Lines stay where they are, so that stack traces name those of the source. */
function instrument(file: string, source: string, guardsLoops: boolean): { code: string; sites: FoundSite[] } {
  const program = parseModule(source);
  const sites = findSites(file, source, program);
  const siteAt = new Map(sites.map((site) => [site.node, site]));
  const splices: Splice[] = [];
  const bodies = new Set<Node>();
  const enter = (node: Node, above: readonly Node[]): void => {
    splices.push(...enterNamespace(node, above));
    if (guardsLoops && LOOP.test(node.type)) bodies.add((node as { body: Node }).body);
    if (bodies.has(node)) splices.push(insertion(startOf(node), `{${LOOP_GUARD}();`));
    const site = siteAt.get(node);
    const hook = `${SITE_HOOK}(${JSON.stringify(site?.key)}`;
    if (site) splices.push(insertion(startOf(node), site.kind === 'default' ? ` ${hook}),` : ` ${hook},(`));
    const text = standIn(node, above.at(-1));
    if (text !== undefined) splices.push(replacement(node, text));
  };
  walk(program, enter, (node, above) => {
    if ((siteAt.get(node)?.kind ?? 'default') !== 'default') splices.push(insertion(endOf(node), '))'));
    if (bodies.has(node)) splices.push(insertion(endOf(node), '}'));
    splices.push(...leaveNamespace(node, above));
  });
  return { code: spliced(source, splices), sites };
}

function syntaxProblem({ message, loc, missingPlugin }: ParseError, file: string): Problem {
  const [syntax] = [missingPlugin ?? []].flat();
  const text = syntax ? `The playground cannot run this syntax (${syntax}). Write the line without it.` : message;
  return { message: text.replace(/ \(\d+:\d+\)$/, ''), file, line: loc?.line };
}

/**
 * Finds the first syntax error in a scene's files, which the frame's quick compiler would misplace. Failing that, it
 * passes their animations through the frame's hook, and guards their loops: a half-typed one often has no end, and in
 * some browsers the frame shares the page's thread.
 */
export function vet(
  own: Files,
  packages: Files = {},
): { files: Files; sites: Record<string, Site> } | { problem: Problem } {
  const files = new Map(Object.entries({ ...packages, ...own }));
  const found: [string, Site][] = [];
  for (const [file, text] of files) {
    const isOwn = Object.hasOwn(own, file);
    if (file.endsWith('.json') || !(isOwn || NEEDS_VETTING.test(text))) continue;
    try {
      const { code, sites } = instrument(file, text.replace(/\r\n?/g, '\n'), isOwn);
      files.set(file, code);
      for (const { key, node: _, ...site } of sites) found.push([key, site]);
    } catch (error) {
      // An old package may not be strict code, and then has no need of any of this.
      if (isOwn) return { problem: syntaxProblem(error as ParseError, file) };
    }
  }
  return { files: Object.fromEntries(files), sites: Object.fromEntries(found) };
}
