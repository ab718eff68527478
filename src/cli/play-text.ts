const MARKS = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' } as const;

/** The byte-order mark that a file starts with, in hexadecimal, and the encoding that it stands for. */
const markOf = (bytes: Buffer): [string, string] =>
  Object.entries(MARKS).find(([mark]) => bytes.toString('hex', 0, 3).startsWith(mark)) ?? ['', 'utf-8'];

/** A source file's text, with its own line ends and without its byte-order mark. */
export const decodeText = (bytes: Buffer): string => new TextDecoder(markOf(bytes)[1]).decode(bytes);

/** Text in the encoding of another file, and with its byte-order mark. */
export function encodeLike(original: Buffer, text: string): Buffer {
  const [mark, encoding] = markOf(original);
  const bytes = Buffer.from(text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  return Buffer.concat([Buffer.from(mark, 'hex'), encoding === 'utf-16be' ? bytes.swap16() : bytes]);
}
