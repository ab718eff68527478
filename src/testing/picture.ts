import { describe, fail } from '../errors/fail.js';
import type { Pixels, Stage } from '../index.js';
import { decodePNG } from './png-files.js';

/** A finished picture: a stage as it is now, raw pixels, or the bytes of a PNG file. */
export type Picture = Stage | Pixels | Uint8Array;

export const isStage = (value: unknown): value is Stage => typeof (value as Stage | undefined)?.pixels === 'function';

export const isPicture = (value: unknown): value is Picture =>
  isStage(value) || ArrayBuffer.isView(value) || ArrayBuffer.isView((value as Pixels | undefined)?.data);

async function read(call: string, picture: Picture): Promise<Pixels> {
  if (isStage(picture)) {
    await picture.whenLoaded();
    return picture.pixels();
  }
  if (!ArrayBuffer.isView(picture)) return picture;
  try {
    return decodePNG(picture);
  } catch (cause) {
    return fail(call, 'the bytes are not a PNG file', 'Pass raw pixels as { width, height, data }', cause);
  }
}

export async function pixelsOf(call: string, picture: Picture): Promise<Pixels> {
  if (!isPicture(picture))
    fail(call, `the picture is ${describe(picture)}`, 'Pass a stage, its pixels, or the bytes of a PNG file');
  const pixels = await read(call, picture);
  const { width, height, data } = pixels;
  if (data.byteLength === 0 || data.byteLength !== width * height * 4)
    fail(
      call,
      `the picture is ${width} × ${height} with ${data.byteLength} bytes`,
      'Give it a size, and 4 bytes a pixel',
    );
  return pixels;
}
