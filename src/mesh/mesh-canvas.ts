import { clamp } from '../geometry/point.js';
import { byte } from '../paint/rgba.js';
import type { Surface, Surfaces } from '../render/canvas/surface.js';
import type { Bitmap, BitmapRequest, Rendition } from '../render/painter.js';
import { fillLattice, isSmooth, type Lattice } from '../render/software/mesh.js';
import { wordsOf } from '../render/software/words.js';
import { latticeOf, type Mesh } from './mesh.js';

/** A smooth mesh loses nothing by being enlarged from this many pixels a patch, or from the least side. */
const PIXELS_A_PATCH = 48;
const LEAST_SIDE = 192;
/** One with folds or a rim is drawn at twice its size, which antialiases them, as far as this allows. */
const MOST_SIDE = 1280;

/** Draws the meshes of one view in turn, on a surface that it keeps. A mesh that stands still is drawn once. */
export class MeshCanvas {
  private drawn: { mesh: Mesh; lattice: Lattice; isSmooth: boolean; isOnSurface: boolean } | undefined;
  private held: { backend: Surfaces; isForGpu: boolean; surface: Surface; pixels: ImageData } | undefined;

  bitmapOf(mesh: Mesh, isForGpu = false): Bitmap {
    return { width: 1, height: 1, source: null, render: (request) => this.render(mesh, request, isForGpu) };
  }

  private render(
    mesh: Mesh,
    { backend, width: wanted, height: wantedHeight }: BitmapRequest,
    isForGpu: boolean,
  ): Rendition {
    if (this.drawn?.mesh !== mesh) {
      const lattice = latticeOf(mesh);
      this.drawn = { mesh, lattice, isSmooth: isSmooth(lattice), isOnSurface: false };
    }
    const { drawn } = this;
    const sideFor = (pixels: number, points: number): number =>
      drawn.isSmooth
        ? clamp(Math.round(pixels), 1, clamp(PIXELS_A_PATCH * (points - 1), LEAST_SIDE, MOST_SIDE))
        : clamp(2 * Math.round(pixels), 2, MOST_SIDE);
    const [width, height] = [sideFor(wanted, mesh.width), sideFor(wantedHeight, mesh.height)];
    const fits = this.held?.pixels.width === width && this.held.pixels.height === height;
    if (!fits || this.held?.backend !== backend || this.held.isForGpu !== isForGpu) {
      const surface = backend.createSurface(width, height, isForGpu);
      this.held = { backend, isForGpu, surface, pixels: surface.context.createImageData(width, height) };
      drawn.isOnSurface = false;
    }
    const { surface, pixels } = this.held;
    if (!drawn.isOnSurface) {
      const { red, green, blue, opacity } = mesh.background;
      wordsOf(pixels).fill(byte(red) | (byte(green) << 8) | (byte(blue) << 16) | (byte(opacity) << 24));
      fillLattice(pixels, drawn.lattice);
      surface.context.putImageData(pixels, 0, 0);
      drawn.isOnSurface = true;
    }
    return { source: surface.canvas };
  }
}
