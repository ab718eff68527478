import type { Size } from '../../../geometry/point.js';
import type { Pixels } from '../../../render/software/pixels.js';
import { makeOpaque } from '../../photo.js';
import type { Plan } from '../plan.js';
import { runFFmpeg } from './ffmpeg.js';
import { type Format, fromPixels } from './format.js';

/** Left to itself ffmpeg converts with BT.601 and says nothing, and players then guess BT.709. */
const COLOR =
  '-vf scale=out_color_matrix=bt709:flags=accurate_rnd+full_chroma_int -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -color_range tv';

/** Video stores colour for each 2 × 2 block, so an odd side is either refused or discoloured. */
const evenSize = ({ width, height }: Size): Size => ({ width: width + (width % 2), height: height + (height % 2) });

function argumentsFor(plan: Plan, codec: string, path: string): string[] {
  const { width, height } = evenSize(plan);
  const input = `-f rawvideo -pixel_format rgba -video_size ${width}x${height} -framerate ${plan.fps} -i pipe:0`;
  return [...`${input} ${COLOR} ${codec}`.split(' '), `file:${path}`];
}

/** A copy with the last row and column repeated where a side is odd. */
function padded(pixels: Pixels): Uint8Array {
  const { width, height } = evenSize(pixels);
  const bytes = new Uint8Array(width * height * 4);
  const rowLength = pixels.width * 4;
  for (let y = 0; y < height; y++) {
    const row = pixels.data.subarray(Math.min(y, pixels.height - 1) * rowLength).subarray(0, rowLength);
    bytes.set(row, y * width * 4);
    bytes.set(row.subarray(-4), ((y + 1) * width - 1) * 4);
  }
  return bytes;
}

/** H.264 in the form that every player takes, which has no alpha. */
export const mp4: Format = {
  encode: fromPixels((pixels, { colorScheme }) => makeOpaque(padded(pixels), colorScheme)),
  write(frames, path, plan, signal): Promise<void> {
    const codec = '-c:v libx264 -crf 18 -pix_fmt yuv420p -movflags +faststart -f mp4';
    return runFFmpeg(argumentsFor(plan, codec, path), frames, signal);
  },
};

/** VP9 with alpha. */
export const webm: Format = {
  encode: fromPixels(padded),
  write(frames, path, plan, signal): Promise<void> {
    const codec = '-c:v libvpx-vp9 -crf 24 -b:v 0 -cpu-used 4 -row-mt 1 -pix_fmt yuva420p -f webm';
    return runFFmpeg(argumentsFor(plan, codec, path), frames, signal);
  },
};
