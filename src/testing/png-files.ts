import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { PNG } from 'pngjs';
import type { Pixels } from '../index.js';

/** Reads a PNG of any colour type and depth as 8-bit RGBA. */
export function decodePNG(bytes: Uint8Array): Pixels {
  const { width, height, data } = PNG.sync.read(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  return { width, height, data: new Uint8ClampedArray(data.buffer, data.byteOffset, width * height * 4) };
}

/** Goldens are committed, so they are packed tightly. They appear whole, since another test may be reading them. */
export async function writePNG(path: string, { width, height, data }: Pixels): Promise<void> {
  const image = { width, height, data: Buffer.from(data.buffer, data.byteOffset, data.byteLength) };
  const draft = join(dirname(path), `.${randomUUID()}.tmp`);
  await mkdir(dirname(path), { recursive: true });
  try {
    await writeFile(draft, PNG.sync.write(image as PNG, { deflateLevel: 9, deflateStrategy: 0 }));
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}
