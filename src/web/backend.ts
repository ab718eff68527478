import type { Backend, Context, Surface } from '../render/canvas/backend.js';
import type { FontDesign, Typeface } from '../render/painter.js';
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
function createSurface(width: number, height: number, isForGpu = false, beside?: HTMLCanvasElement): Surface {
  const document = beside?.ownerDocument ?? globalThis.document;
  // Chromium does not antialias a clip on an OffscreenCanvas. Fonts come from the document, by the language.
  const canvas = document
    ? Object.assign(document.createElement('canvas'), {
        width,
        height,
        lang: beside?.closest<HTMLElement>('[lang]')?.lang ?? '',
      })
    : new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { willReadFrequently: !isForGpu }) as unknown as Context;
  context.direction = 'ltr';
  return { canvas, context };
}

const webBackend: Backend = {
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

/** The backend of one stage, whose surfaces belong to its canvas's document. */
export const backendFor = (canvas: HTMLCanvasElement | undefined, willUse: (face: Typeface) => void): Backend => ({
  ...webBackend,
  createSurface: (width, height, isForGpu) => createSurface(width, height, isForGpu, canvas),
  // One probe of the GPU serves all stages.
  isAccelerated: isAccelerated.bind(webBackend),
  cssFont(face): string {
    willUse(face);
    return webBackend.cssFont(face);
  },
});

export async function encodePNG({ width, height, data }: Pixels): Promise<Uint8Array<ArrayBuffer>> {
  const canvas = new OffscreenCanvas(width, height);
  canvas
    .getContext('2d', { willReadFrequently: true })
    ?.putImageData(new ImageData(data as Uint8ClampedArray<ArrayBuffer>, width, height), 0, 0);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}
