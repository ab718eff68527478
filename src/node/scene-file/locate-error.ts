import { isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { libraryFolder } from './library.js';
import { sourceLine } from './source-text.js';

interface Place {
  readonly file: string;
  readonly line: number;
}

/** A frame is `at name (place)` or `at place`, and a path may itself have brackets and spaces. */
const STACK_FRAME = /^\s+at (?:async )?(?:(?:.*? \()(?=file:|\/|\w:[\\/]))?(.+?):(\d+):\d+\)?$/;
/** jiti puts the place of a syntax error on the last line of its message. */
const SYNTAX_ERROR = /^(?:ParseError|\w+Error): (.*?)\s*\n\s*(.+):(\d+):\d+$/s;

function placeInStack(stack: string, sceneFile: string): Place | undefined {
  for (const frame of stack.split('\n')) {
    const [, where = '', line] = STACK_FRAME.exec(frame) ?? [];
    const file = where.startsWith('file:') ? fileURLToPath(where) : where;
    const isLibrary = file.startsWith(libraryFolder() + sep) || file.split(/[\\/]/).includes('node_modules');
    if (file === sceneFile || (isAbsolute(file) && !isLibrary)) return { file, line: Number(line) };
  }
  return undefined;
}

function shortPath(file: string): string {
  const path = relative(process.cwd(), file);
  return path.startsWith('..') ? file : path;
}

/** An error's message, headed by the place in the user's files that it comes from and followed by that line. */
export function locateError(error: unknown, sceneFile: string): string {
  if (error instanceof AggregateError && error.errors.length > 0)
    return [...new Set(error.errors.map((one) => locateError(one, sceneFile)))].slice(0, 5).join('\n\n');
  if (!(error instanceof Error)) return `${shortPath(sceneFile)}: ${String(error)} was thrown`;
  const syntax = SYNTAX_ERROR.exec(error.message);
  const place = syntax ? { file: syntax[2], line: Number(syntax[3]) } : placeInStack(error.stack ?? '', sceneFile);
  const plain = error.name === 'Error' ? error.message : `${error.name}: ${error.message}`;
  const message = syntax ? `SyntaxError: ${syntax[1]}` : plain.replace(/\nRequire stack:.*/s, '');
  if (!place) return message;
  const text = sourceLine(place.file, place.line)?.trim().slice(0, 200);
  return `${shortPath(place.file)}:${place.line}: ${message}${text ? `\n\n  ${place.line} | ${text}` : ''}`;
}
