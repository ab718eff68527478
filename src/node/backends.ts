import { timelines } from '../animators/keyframe-node.js';
import type { Size } from '../geometry/point.js';
import type { ImageDecoder } from '../images/decoder.js';
import { bringShortcuts } from '../layout/bring-shortcuts.js';
import type { Backend, Context, Surface } from '../render/canvas/backend.js';
import { lineBreaking } from '../text/boundaries.js';
import { bidi } from '../text/styled-text.js';
import type { FontLimits } from '../text/typesetter.js';
import { sheets } from '../views/presentation/sheet-holder.js';
import { colorEmoji, translateFonts } from './font-context.js';
import { writeFontCopy } from './font-copies.js';
import { findMissingGlyphs, probePango, probeSkia } from './font-gaps.js';
import { FontTable, type Install } from './font-table.js';
import { failForPackage, loadPackage } from './packages.js';
import { openSvg } from './svg-images/open-svg.js';

/** The Canvas 2D implementations that Node can draw with. */
export type BackendName = 'skia' | 'node-canvas';

export interface NodeBackend extends Backend, ImageDecoder, FontLimits {
  readonly name: BackendName;
  /** The text of an SVG file of what `draw` draws, with text as paths. */
  recordSVG(width: number, height: number, draw: (context: Context) => void): string;
}

/** Skia's has `getContent`, and node-canvas's has `toBuffer`. */
interface VectorCanvas {
  getContext(kind: '2d'): Context;
  getContent?(): Buffer;
  toBuffer(): Buffer;
}

interface CanvasModule {
  createCanvas(width: number, height: number, kind: number | string): VectorCanvas;
  createCanvas(width: number, height: number): Surface['canvas'] & { getContext(kind: '2d'): Context };
  loadImage(bytes: Buffer): Promise<Size>;
  GlobalFonts: { register(bytes: Buffer, alias: string, descriptors: FontFaceDescriptors): unknown };
  registerFont(path: string, face: { family: string }): void;
}

const PACKAGES = { skia: '@napi-rs/canvas', 'node-canvas': 'canvas' };

/** Skia's flag asks for text as paths, which node-canvas gives unasked. */
const SVG_CANVAS = { skia: 1, 'node-canvas': 'svg' };

const UNREAD: Record<BackendName, string[]> = { skia: [], 'node-canvas': ['WebP', 'AVIF', 'ICO'] };

const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

const INSTALLERS: Record<BackendName, (module: CanvasModule) => Install> = {
  skia:
    (module) =>
    ({ bytes, weights, italic }, alias) => {
      const descriptors = { weight: weights.join(' '), style: italic ? 'italic' : 'normal' };
      if (!module.GlobalFonts.register(bufferOf(bytes), alias, descriptors)) throw new Error('it is corrupt');
    },
  // Asked for by the name inside the file, and not the registered one, a face keeps the weight and slant asked for.
  'node-canvas':
    (module) =>
    ({ bytes }, alias) =>
      module.registerFont(writeFontCopy(bytes, alias), { family: `${alias}File` }),
};

function adapt(name: BackendName, module: CanvasModule): NodeBackend {
  const fonts = new FontTable(name, INSTALLERS[name](module));
  const backend: NodeBackend = {
    createSurface(width, height): Surface {
      const canvas = module.createCanvas(width, height);
      const context = canvas.getContext('2d');
      translateFonts(context, fonts);
      if (name === 'node-canvas') colorEmoji(context);
      return { canvas, context };
    },
    async decodeImage(bytes, format): Promise<Size> {
      if (!format || UNREAD[name].includes(format)) throw new Error(`${name} has no decoder for it`);
      return module.loadImage(bufferOf(bytes));
    },
    openSvg: (file) => openSvg(file, (bytes) => backend.decodeImage(bytes, 'SVG')),
    decoderName: `the '${name}' backend`,
    name,
    recordSVG(width, height, draw): string {
      const canvas = module.createCanvas(width, height, SVG_CANVAS[name]);
      draw(canvas.getContext('2d'));
      return String(canvas.getContent?.() ?? canvas.toBuffer());
    },
    cssFont: (face) => fonts.cssFont(face),
    checkFont: (face) => fonts.checkFont(face),
    textMagnification: name === 'skia' ? 1 : 16,
    movingText: name === 'skia' ? 'resampled' : 'free',
  };
  backend.printable = findMissingGlyphs(backend, name === 'skia' ? probeSkia : probePango, name !== 'skia');
  return backend;
}

const loaded: Partial<Record<BackendName, Backend>> = {};

/** The backend asked for. By default it is Skia, or node-canvas if that is the only one there. */
export async function loadBackend(call: string, name?: BackendName): Promise<Backend> {
  const wanted = name ?? 'skia';
  // Size is no concern here, and handlers then never see text set by the stand-in rules.
  bringShortcuts();
  await Promise.all([lineBreaking, bidi, timelines, sheets].map((module) => module.load()));
  let cause: unknown;
  for (const one of name ? [name] : (['skia', 'node-canvas'] as const)) {
    try {
      loaded[one] ??= adapt(one, loadPackage(PACKAGES[one]));
      return loaded[one];
    } catch (error) {
      cause ??= error;
    }
  }
  return failForPackage(call, `the '${wanted}' backend could not be loaded`, PACKAGES[wanted], cause);
}
