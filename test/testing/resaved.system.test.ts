import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Circle, Color, HStack, ZStack } from 'kinetree';
import { renderToPNG } from 'kinetree/node';
import { compareToGolden } from 'kinetree/testing';
import { expect, test } from 'vitest';
import { decode, folderWith } from '../support/folders.js';

const PICTURES = {
  grey: ZStack(Color('white'), Circle()),
  'grey with alpha': Circle(),
  bars: HStack({ spacing: 0 }, Color('#f80'), Color('#08f'), Color.clear),
  'black and white': HStack({ spacing: 0 }, Color('black'), Color('white'), Color('black')),
};
const PALETTE = '-filter_complex split[a][b];[a]palettegen[p];[b][p]paletteuse=dither=none';

// The header's depth, colour type and interlacing prove that the file was really stored that way.
test.each([
  ['a palette', 'bars', PALETTE, [8, 3, 0]],
  ['greyscale', 'grey', '-pix_fmt gray', [8, 0, 0]],
  ['greyscale with alpha', 'grey with alpha', '-pix_fmt ya8', [8, 4, 0]],
  ['1 bit', 'black and white', '-pix_fmt monob', [1, 0, 0]],
  ['16 bits', 'bars', '-pix_fmt rgba64be', [16, 6, 0]],
  ['interlaced', 'bars', '-flags +ildct', [8, 6, 1]],
  ['an interlaced palette', 'bars', `${PALETTE} -flags +ildct`, [8, 3, 1]],
])('a golden saved again as %s still matches, and still catches a change', async (_, picture, flags, header) => {
  const size = { width: 21, height: 13 };
  const png = await renderToPNG(PICTURES[picture], size);
  const path = join(folderWith(), 'a.png');
  // ffmpeg's own widening to 16 bits is off by a level, so it is handed each byte twice.
  const isWide = header[0] === 16;
  const input = Buffer.from([...decode(png).data].flatMap((byte) => (isWide ? [byte, byte] : [byte])));
  const raw = `-f rawvideo -video_size 21x13 -pixel_format ${isWide ? 'rgba64be' : 'rgba'}`;
  execFileSync('ffmpeg', [...`-v error ${raw} -i - ${flags}`.split(' '), path], { input });
  const saved = readFileSync(path);
  expect([saved[24], saved[25], saved[28]]).toEqual(header);
  expect((await compareToGolden(png, path)).outcome).toBe('matched');
  expect((await compareToGolden(await renderToPNG(PICTURES[picture].offset({ x: 1 }), size), path)).pass).toBe(false);
});
