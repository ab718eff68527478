export type Context = CanvasRenderingContext2D;

/** A canvas and its context. */
export interface Surface {
  /** @internal A Node project has no DOM library to name this type by. */
  readonly canvas: CanvasImageSource & { width: number; height: number };
  readonly context: Context;
}

/** Whatever makes surfaces: a backend. */
export interface Surfaces {
  createSurface(width: number, height: number, isForGpu?: boolean): Surface;
}
