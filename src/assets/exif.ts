import { viewOf } from './bytes.js';

const ORIENTATION_TAG = 0x112;

/** The orientation in an EXIF block, from 1 to 8. A block that cannot be read counts as upright. */
export function exifOrientation(block: Uint8Array): number {
  // Some writers keep the prefix that the block has in a JPEG file.
  const tiff = block[0] === 0x45 ? block.subarray(6) : block;
  const data = viewOf(tiff);
  const isLittle = tiff[0] === 0x49;
  try {
    const first = data.getUint32(4, isLittle) + 2;
    for (let at = first; at < first + 12 * data.getUint16(first - 2, isLittle); at += 12) {
      const value = data.getUint16(at + 8, isLittle);
      if (data.getUint16(at, isLittle) === ORIENTATION_TAG && value >= 1 && value <= 8) return value;
    }
  } catch {
    // It ends too soon.
  }
  return 1;
}
