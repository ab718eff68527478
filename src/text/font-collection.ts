import { tagAt, viewOf } from '../assets/bytes.js';

/** How many faces a TrueType or OpenType collection (.ttc, .otc) holds. Any other file holds one. */
export const faceCount = (bytes: Uint8Array): number =>
  tagAt(bytes, 0) === 'ttcf' && bytes.length >= 12 ? viewOf(bytes).getUint32(8) : 1;

const padded = (length: number): number => length + (-length & 3);

/** One face of a file, as a file of its own, since few hosts read collections. It throws if the file is cut short. */
export function faceOf(bytes: Uint8Array, index: number): Uint8Array {
  if (tagAt(bytes, 0) !== 'ttcf') return bytes;
  const data = viewOf(bytes);
  const header = data.getUint32(12 + 4 * index);
  const tables = Array.from({ length: data.getUint16(header + 4) }, (_, table) => {
    const [start, length] = [8, 12].map((field) => data.getUint32(header + 12 + 16 * table + field));
    if (start + length > bytes.length) throw new RangeError('a table lies past the end');
    return bytes.subarray(start, start + length);
  });
  let end = 12 + 16 * tables.length;
  const face = new Uint8Array(tables.reduce((sum, { length }) => sum + padded(length), end));
  face.set(bytes.subarray(header, header + end));
  tables.forEach((table, at) => {
    viewOf(face).setUint32(12 + 16 * at + 8, end);
    face.set(table, end);
    end += padded(table.length);
  });
  return face;
}
