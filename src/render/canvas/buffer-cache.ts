import type { Context } from './backend.js';

export const MOST_BUFFER_PIXELS = 4 << 20;
/** What a buffer's key and objects weigh, in pixels. */
const OVERHEAD = 4096;
const BAND_ROWS = 96;

/** Keeps the memory that software rasterising works on from one frame to the next. */
export class BufferCache {
  private readonly buffers = new Map<string, unknown>();
  private pixels = 0;
  private spare: ImageData | undefined;

  /** Pixels to read. When they outgrow their budget, all are dropped and made again as needed. */
  get<Data>(key: string, make: () => Data, pixelsIn: (data: Data) => number): Data {
    if (this.buffers.has(key)) return this.buffers.get(key) as Data;
    const data = make();
    if (this.pixels > MOST_BUFFER_PIXELS) this.dropBuffers();
    this.buffers.set(key, data);
    this.pixels += pixelsIn(data) + OVERHEAD;
    return data;
  }

  /** A few rows to write, at least this long. Fresh memory is slow to touch, so they are kept. */
  band(context: Context, width: number): ImageData {
    if (!this.spare || this.spare.width < width)
      this.spare = context.createImageData(Math.ceil(width / 64) * 64, BAND_ROWS);
    return this.spare;
  }

  clear(): void {
    this.dropBuffers();
    this.spare = undefined;
  }

  private dropBuffers(): void {
    this.buffers.clear();
    this.pixels = 0;
  }
}
