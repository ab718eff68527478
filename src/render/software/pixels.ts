/** A picture in device pixels. `data` holds red, green, blue and alpha bytes, row by row, not premultiplied. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}
