import { loadPackage } from '../../packages.js';

interface FrameOptions {
  /** Left out for a frame that uses the first one's. */
  palette?: number[][];
  /** The bits of an index. */
  colorDepth: number;
  dispose: number;
  first: boolean;
  /** In milliseconds. */
  delay: number;
  transparent: boolean;
  transparentIndex: number;
}

interface Gifenc {
  GIFEncoder(options: { auto: false }): {
    writeHeader(): void;
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void;
    bytes(): Uint8Array;
  };
  quantize(rgba: Uint8Array, colors: number): number[][];
  nearestColorIndex(palette: number[][], color: number[]): number;
}

/** The package has no types, and Node and bundlers disagree about its default export, so it is required. */
export const gifenc = (): Gifenc => loadPackage('gifenc');
