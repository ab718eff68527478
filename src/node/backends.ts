import { fail } from '../errors/fail.js';
import type { Size } from '../geometry/point.js';
import type { Backend, Context, Surface } from '../render/canvas/backend.js';
import type { ImageDecoder } from '../views/images/load-bitmap.js';
import { FontTable } from './font-table.js';

/** The Canvas 2D implementations that Node can draw with. */
export type BackendName = 'skia' | 'node-canvas';

interface CanvasModule {
  createCanvas(width: number, height: number): Surface['canvas'] & { getContext(kind: '2d'): Context };
  loadImage(bytes: Buffer): Promise<Size>;
  GlobalFonts: { registerFromPath(path: string, alias: string): unknown };
  registerFont(path: string, face: { family: string }): void;
}

const PACKAGES = { skia: '@napi-rs/canvas', 'node-canvas': 'canvas' };

function adapt(name: BackendName, module: CanvasModule): Backend & ImageDecoder {
  const fonts = new FontTable((path, family) =>
    name === 'skia' ? module.GlobalFonts.registerFromPath(path, family) : module.registerFont(path, { family }),
  );
  // node-canvas sees only the fonts that were registered before a context was made.
  if (name === 'node-canvas') fonts.registerAll();
  return {
    createSurface(width, height): Surface {
      const canvas = module.createCanvas(width, height);
      return { canvas, context: canvas.getContext('2d') };
    },
    async decodeImage(bytes, format): Promise<Size> {
      if (name === 'node-canvas' && format === 'WebP') throw new Error('node-canvas has no decoder for it');
      return module.loadImage(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
    },
    cssFont: (face) => fonts.cssFont(face),
    textMagnification: name === 'skia' ? 1 : 16,
  };
}

const loaded = new Map<BackendName, Promise<Backend>>();

function load(name: BackendName): Promise<Backend> {
  const backend = loaded.get(name) ?? import(/* @vite-ignore */ PACKAGES[name]).then((module) => adapt(name, module));
  loaded.set(name, backend);
  return backend;
}

/** The backend asked for. By default it is Skia, or node-canvas if that is the only one there. */
export async function loadBackend(call: string, name?: BackendName): Promise<Backend> {
  const wanted = name ?? 'skia';
  try {
    return await load(wanted);
  } catch (cause) {
    const missing = (): never =>
      fail(
        call,
        `the '${wanted}' backend could not be loaded`,
        `Install it with: npm install ${PACKAGES[wanted]}`,
        cause,
      );
    return name ? missing() : load('node-canvas').catch(missing);
  }
}
