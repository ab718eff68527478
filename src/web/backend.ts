import type { Backend, Context, Surface } from '../render/canvas/backend.js';
import type { FontDesign } from '../render/painter.js';
import type { Pixels } from '../render/software/pixels.js';
import { familiesOf, registered } from '../text/font-registry.js';
import { isAccelerated } from './gpu.js';

const SYSTEM_FAMILIES: Record<FontDesign, string> = {
  default: 'system-ui, sans-serif',
  rounded: 'ui-rounded, system-ui, sans-serif',
  serif: 'ui-serif, serif',
  monospaced: 'ui-monospace, monospace',
};

/** On the CPU, reading a surface back is cheap, and gives the same pixels every time. */
function createSurface(width: number, height: number, isForGpu = false): Surface {
  // Chromium does not antialias a clip on an OffscreenCanvas.
  const canvas =
    typeof document === 'undefined'
      ? new OffscreenCanvas(width, height)
      : Object.assign(document.createElement('canvas'), { width, height });
  return { canvas, context: canvas.getContext('2d', { willReadFrequently: !isForGpu }) as unknown as Context };
}

export const webBackend: Backend = {
  createSurface,
  isAccelerated,
  createPath: () => new Path2D(),
  cssFont(face): string {
    const names = familiesOf(face).map((name) => (name ? `"${name}"` : SYSTEM_FAMILIES[face.design]));
    // A worker in Chromium goes on using the face that it first found for a string, so each new font changes it.
    if (names.length > 1) names.push(`v${registered.count}`);
    return `${face.italic ? 'italic ' : ''}${face.weight} ${face.size}px ${names.join(', ')}`;
  },
  textMagnification: 1,
};

export async function encodePNG({ width, height, data }: Pixels): Promise<Uint8Array<ArrayBuffer>> {
  const canvas = new OffscreenCanvas(width, height);
  canvas
    .getContext('2d', { willReadFrequently: true })
    ?.putImageData(new ImageData(data as Uint8ClampedArray<ArrayBuffer>, width, height), 0, 0);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}
