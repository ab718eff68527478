import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { fail } from '../../errors/fail.js';
import { CALL } from '../export/job.js';

const LINE_BREAK = /\r\n|[\r\n]/;

function readBytes(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (cause) {
    const { code = '' } = cause as NodeJS.ErrnoException;
    const problem = { ENOENT: 'does not exist', EISDIR: 'is a folder' }[code] ?? `cannot be read (${code})`;
    return fail(CALL, `the scene file ${file} ${problem}`, 'Pass the path of a TypeScript or JavaScript file', cause);
  }
}

/** A source file's text. Anything but UTF-8 or marked UTF-16 is refused, since its accents would be drawn wrong. */
export function readSource(file: string): { text: string; isUtf16: boolean } {
  const bytes = readBytes(file);
  const marked = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  const text = new TextDecoder(marked).decode(bytes);
  const isReadable = (line: string): boolean => isUtf8(Buffer.from(line, 'latin1')) && !line.includes('\0');
  const line = marked
    ? -1
    : bytes
        .toString('latin1')
        .split(LINE_BREAK)
        .findIndex((one) => !isReadable(one));
  if (line >= 0) fail(CALL, `line ${line + 1} of ${file} is not UTF-8 text`, 'Save the file as UTF-8');
  return { text, isUtf16: marked !== undefined };
}

/** The text of a line, counted from 1. */
export function sourceLine(file: string, line: number): string | undefined {
  try {
    return readSource(file).text.split(LINE_BREAK)[line - 1];
  } catch {
    return undefined;
  }
}
