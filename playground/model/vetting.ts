import { type ParseError, parse } from '@babel/parser';
import type { Files } from '../../src/cli/play-imports.js';
import { LOOP_GUARD, type Problem } from './protocol.js';

const LOOP = /^(?:For|ForIn|ForOf|While|DoWhile)Statement$/;

/** What to insert, and where, to call the guard on each turn of each loop under a syntax node. */
function guardsFor(node: unknown): [number, string][] {
  if (typeof node !== 'object' || node === null) return [];
  const { type, body } = node as { type?: string; body: { start: number; end: number } };
  const inner = Object.values(node).flatMap(guardsFor);
  return LOOP.test(type ?? '') ? [[body.start, `{${LOOP_GUARD}();`], ...inner, [body.end, '}']] : inner;
}

function guarded(source: string): string {
  const tree = parse(source, { sourceType: 'module', plugins: ['typescript'], attachComment: false });
  let [result, copied] = ['', 0];
  for (const [at, text] of guardsFor(tree.program).sort(([a], [b]) => a - b)) {
    result += source.slice(copied, at) + text;
    copied = at;
  }
  return result + source.slice(copied);
}

/**
 * Finds the first syntax error in edited files, which the frame's quick compiler would misplace. Failing that, it
 * guards their loops: a half-typed one often has no end, and in some browsers the frame shares the page's thread.
 */
export function vet(files: Files): { files: Files } | { problem: Problem } {
  const vetted: [string, string][] = [];
  for (const [file, source] of Object.entries(files)) {
    try {
      vetted.push([file, file.endsWith('.json') ? source : guarded(source)]);
    } catch (error) {
      const { message, loc } = error as Error & Partial<ParseError>;
      return { problem: { message: message.replace(/ \(\d+:\d+\)$/, ''), file, line: loc?.line } };
    }
  }
  return { files: Object.fromEntries(vetted) };
}
