import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { SourceFile } from 'typescript/ast';
import { API } from 'typescript/sync';
import { MemberUses } from './member-uses.js';
import { namesDeclaredIn } from './members.js';

/** The short name of each internal member, by its name in the source. */
export type ShortNames = Readonly<Record<string, string>>;

export const API_REPORT = 'docs/api/kinetree.api.md';

/** Their types also describe messages, untyped packages, and elements, on which frameworks put short names too. */
const OUTWARD = /^(cli|element|node|react|testing|vite)[\\/]/;
/** Copies of different releases share these in `errors/copies`. */
const SHARED = ['count', 'active'];
/** In the order in which minifiers name variables, so that the same few letters recur. */
const LETTERS = [...'etnriaoscludfpmhgvybxSCwTEDOkAjMNPFILRzBVHUWGKqJYXZQ'];

/** `kinetree/vite` looks for these words in the built code. */
const taggedIn = ({ text }: SourceFile): string[] =>
  [...text.matchAll(/@onlyWith ([\w/ ]+)/g)].flatMap(([, words]) => words.split(/\W/));

/** Names that can share go first, and then the most used, since the first get the shortest. */
function assign(names: string[], { accesses, homes }: MemberUses, isTaken: (name: string) => boolean): ShortNames {
  const free = ['', ...LETTERS].flatMap((last) => LETTERS.map((first) => first + last)).filter((one) => !isTaken(one));
  const settled = (name: string): number => Number(homes.isSettled(name));
  const uses = (name: string): number => Number(accesses.get(name));
  const ranked = names.sort().sort((a, b) => settled(b) - settled(a) || uses(b) - uses(a));
  const bearers = free.map((): string[] => []);
  const table: Record<string, string> = {};
  for (const name of ranked) {
    const at = bearers.findIndex((others) => others.every((other) => !homes.mayMeet(name, other)));
    bearers[at].push(name);
    table[name] = free[at];
  }
  return table;
}

/**
 * Finds the members that only the library's own code can see, and names them anew. A name goes for all its uses or
 * for none, so one use that may be another's keeps it.
 */
export function findShortNames(root: string): ShortNames {
  const api = new API({ cwd: root });
  try {
    const [{ program, checker }] = api.createSnapshot({ openProjects: ['tsconfig.build.json'] }).getProjects();
    const inSource = (path: string): string => relative(join(root, 'src'), path);
    const isOwn = (path: string): boolean => !inSource(path).startsWith('..');
    const files = (areOwn: boolean): SourceFile[] =>
      program.getSourceFileNames().flatMap((path) => (isOwn(path) === areOwn && program.getSourceFile(path)) || []);

    const report = readFileSync(join(root, API_REPORT), 'utf8').replace(/^[\s\S]*?```ts|```\s*$/g, '');
    const published = namesDeclaredIn([api.createSourceFile('report.d.ts', report).sourceFile], true);
    const kept = new Set([...published, ...SHARED, ...files(true).flatMap(taggedIn)]);
    const foreign = namesDeclaredIn(files(false));
    const uses = new MemberUses(checker, files(true), (path) => isOwn(path) && !OUTWARD.test(inSource(path)), foreign);

    // What we define and never use is for others to read, and what we use and never define is theirs.
    const internal = [...uses.accesses.keys()].filter(
      (name) => name.length > 2 && uses.defined.has(name) && !uses.exposed.has(name) && !kept.has(name),
    );
    const inUse = [kept, uses.accesses, uses.defined, uses.exposed];
    return assign(internal, uses, (name) => inUse.some((names) => names.has(name)));
  } finally {
    api.close();
  }
}
