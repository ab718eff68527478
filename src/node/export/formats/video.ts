import type { Size } from '../../../geometry/point.js';
import type { Pixels } from '../../../render/software/pixels.js';
import { runFFmpeg } from './ffmpeg.js';
import type { Format } from './format.js';

/** Left to itself ffmpeg converts with BT.601 and says nothing, and players then guess BT.709. */
const COLOR =
  '-vf scale=out_color_matrix=bt709:flags=accurate_rnd+full_chroma_int -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -color_range tv';

function argumentsFor(layout: string, { width, height }: Size, fps: number, codec: string, path: string): string[] {
  const input = `-f rawvideo -pixel_format ${layout} -video_size ${width}x${height} -framerate ${fps} -i pipe:0`;
  return [...`${input} ${COLOR} ${codec}`.split(' '), `file:${path}`];
}

const evenSize = ({ width, height }: Size): Size => ({ width: width + (width % 2), height: height + (height % 2) });

/** Opaque RGB over a grey level, with the last row and column repeated where a side is odd. */
function flatten(pixels: Pixels, ground: number): Uint8Array {
  const { width, height } = evenSize(pixels);
  const { data } = pixels;
  const rgb = new Uint8Array(width * height * 3);
  for (let y = 0, to = 0; y < height; y++) {
    const row = Math.min(y, pixels.height - 1) * pixels.width;
    for (let x = 0; x < width; x++) {
      const from = (row + Math.min(x, pixels.width - 1)) * 4;
      const alpha = data[from + 3] / 255;
      for (let part = 0; part < 3; part++) rgb[to++] = ground + (data[from + part] - ground) * alpha + 0.5;
    }
  }
  return rgb;
}

/** H.264 in the form that every player takes, which has no alpha and only even sizes. */
export const mp4: Format = {
  encode: (pixels, _, { colorScheme }) => flatten(pixels, colorScheme === 'dark' ? 0 : 255),
  write(frames, path, plan, signal): Promise<void> {
    const codec = '-c:v libx264 -crf 18 -pix_fmt yuv420p -movflags +faststart -f mp4';
    return runFFmpeg(argumentsFor('rgb24', evenSize(plan), plan.fps, codec, path), frames, signal);
  },
};

/** VP9 with alpha. */
export const webm: Format = {
  encode: ({ data }) => new Uint8Array(data.buffer, data.byteOffset, data.byteLength),
  write(frames, path, plan, signal): Promise<void> {
    const codec = '-c:v libvpx-vp9 -crf 24 -b:v 0 -cpu-used 4 -row-mt 1 -pix_fmt yuva420p -f webm';
    return runFFmpeg(argumentsFor('rgba', plan, plan.fps, codec, path), frames, signal);
  },
};
