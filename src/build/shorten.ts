import { type ESTree, parseSync, Visitor } from 'vite';
import type { ShortNames } from './short-names.js';

interface Member {
  readonly key: ESTree.Node;
  readonly computed: boolean;
  readonly shorthand?: boolean;
}

/** Renames members in JavaScript. A minifier could, but would drop the comments that `kinetree/vite` reads. */
export function shorten(code: string, names: ShortNames): string {
  const edits = new Map<number, { end: number; text: string }>();
  const rename = ({ key, computed, shorthand }: Member): void => {
    if (computed || key.type !== 'Identifier' || !Object.hasOwn(names, key.name)) return;
    edits.set(key.start, { end: key.end, text: names[key.name] + (shorthand ? `: ${key.name}` : '') });
  };
  new Visitor({
    MemberExpression: ({ property, computed }) => rename({ key: property, computed }),
    Property: rename,
    MethodDefinition: rename,
    PropertyDefinition: rename,
  }).visit(parseSync('module.js', code).program);

  let [result, done] = ['', 0];
  for (const [start, { end, text }] of [...edits].sort(([a], [b]) => a - b)) {
    result += code.slice(done, start) + text;
    done = end;
  }
  return result + code.slice(done);
}
