import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { tagAt } from '../assets/bytes.js';

/** The records of a font's name table that hold its family, full and PostScript names. */
const FAMILY_NAMES = [1, 4, 6, 16, 21];
const MACINTOSH = 1;

/** The same font, with a new name table at its end in which the family is `family`. */
function renamed(bytes: Uint8Array, family: string): Buffer {
  if (tagAt(bytes, 0).startsWith('wOF')) throw new Error('it reads no WOFF or WOFF2');
  const font = Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);
  const entries = Array.from({ length: font.readUInt16BE(4) }, (_, index) => 12 + 16 * index);
  const entry = entries.find((at) => tagAt(font, at) === 'name');
  if (entry === undefined) throw new Error('it has no name table');
  const [start, length] = [font.readUInt32BE(entry + 8), font.readUInt32BE(entry + 12)];
  const [narrow, wide] = [Buffer.from(family, 'latin1'), Buffer.from(family, 'utf16le').swap16()];
  const table = Buffer.concat([font.subarray(start, start + length), narrow, wide]);
  const added = length - table.readUInt16BE(4);
  for (let at = 6; at < 6 + 12 * table.readUInt16BE(2); at += 12) {
    if (!FAMILY_NAMES.includes(table.readUInt16BE(at + 6))) continue;
    const isNarrow = table.readUInt16BE(at) === MACINTOSH;
    table.writeUInt16BE((isNarrow ? narrow : wide).length, at + 8);
    table.writeUInt16BE(added + (isNarrow ? 0 : narrow.length), at + 10);
  }
  font.writeUInt32BE(font.length, entry + 8);
  font.writeUInt32BE(table.length, entry + 12);
  return Buffer.concat([font, table, Buffer.alloc(-table.length & 3)]);
}

let folder: string | undefined;
let copiesMade = 0;

/**
 * Writes a copy of a font under a new family name, and returns its path. node-canvas and resvg read fonts only from
 * files, and find them by the names inside, which other weights and the machine's own fonts may share.
 */
export function writeFontCopy(bytes: Uint8Array, family: string): string {
  if (!folder) {
    const made = mkdtempSync(join(tmpdir(), 'kinetree-fonts-'));
    process.once('exit', () => rmSync(made, { recursive: true, force: true }));
    folder = made;
  }
  const path = join(folder, `${copiesMade++}.ttf`);
  writeFileSync(path, renamed(bytes, family));
  return path;
}
