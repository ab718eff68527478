import { attributeIn } from '../../assets/svg.js';
import type { Size } from '../../geometry/point.js';
import { area } from '../../geometry/rect.js';
import { compose } from '../../geometry/transform.js';
import { type SvgFile, warnOfSvg } from '../../images/decoder.js';
import type { DrawVector } from '../../images/vector-bitmap.js';
import type { Surfaces } from '../../render/canvas/surface.js';
import { loadPackage } from '../packages.js';
import { frameSvg, viewTransform } from './framing.js';
import { fontOptions, withPlainFonts } from './resvg-fonts.js';
import { parseSimpleSvg, Reaches } from './simple-svg.js';

/** It parses a file. Written out again, that has no styles, markers or text, but only paths. */
type Resvg = new (markup: string, options: object) => { toString(): string; render(): Size & { pixels: Buffer } };

const RESVG = '@resvg/resvg-js';
/** Past this, the resolution gives way. A layer may take four times as much. */
const MOST_PIXELS = 16 << 20;

/** A browser loads nothing for an SVG that is an image. resvg would read files from the disk. */
const LINKED = /(<(?:\w+:)?(?:image|feImage)\b[^>]*?\s(?:\w+:)?href\s*=\s*)(["'])(?!\s*(?:data:|#)).*?\2/gs;

const UNDRAWN: readonly [RegExp, problem: string, remedy: string][] = [
  [/<(\w+:)?foreignObject\b/, '<foreignObject> cannot be drawn in Node', 'Export it with <text> for its labels'],
  [LINKED, 'linked pictures are not loaded', 'Embed them as data: URLs'],
  [/data:image\/(webp|avif)/, 'WebP and AVIF pictures cannot be drawn in Node', 'Embed them as PNG or JPEG'],
  [/@font-face/, '@font-face is not read in Node', 'Call registerFont with the same family'],
  [/\bvar\(--/, 'CSS variables are not read in Node', 'Write their values in their place'],
];

function toCanvas(backend: Surfaces, { width, height }: Size, pixels: Buffer, stride: number): unknown {
  const { canvas, context } = backend.createSurface(width, height);
  const image = context.createImageData(width, height);
  const { data } = image;
  for (let y = 0; y < height; y++) data.set(pixels.subarray(4 * y * stride, 4 * (y * stride + width)), 4 * y * width);
  // resvg's colours are premultiplied.
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3];
    if (alpha > 0 && alpha < 255) for (let part = at; part < at + 3; part++) data[part] = (255 * data[part]) / alpha;
  }
  context.putImageData(image, 0, 0);
  return canvas;
}

async function openWithResvg(Parser: Resvg, file: SvgFile): Promise<DrawVector> {
  const { svg } = file;
  for (const [pattern, problem, remedy] of UNDRAWN)
    if (svg.content.search(pattern) >= 0) warnOfSvg(file, problem, remedy);
  const markup = withPlainFonts(svg.markup(svg.size, svg.content.replace(LINKED, '$1""')));
  const root = parseSimpleSvg(String(new Parser(markup, { font: await fontOptions(file), logLevel: 'off' })));
  const reaches = new Reaches(root);
  const toUnits = viewTransform(root, svg.size);
  const background = /background(?:-color)?\s*:\s*([^;]+)/.exec(attributeIn(svg.attributes, 'style') ?? '')?.[1];
  const draw: DrawVector = (backend, { width, height }, region) => {
    const toPixels = compose({ a: width, b: 0, c: 0, d: height, tx: -region.x, ty: -region.y }, toUnits);
    const size = { width: Math.ceil(region.width), height: Math.ceil(region.height) };
    const fitted = compose(
      { a: size.width / region.width, b: 0, c: 0, d: size.height / region.height, tx: 0, ty: 0 },
      toPixels,
    );
    const framed = frameSvg(root, reaches, fitted, size);
    if (area(framed) > Math.max(MOST_PIXELS, 2 * area(size))) {
      if (area(size) === 1) return backend.createSurface(1, 1).canvas;
      const half = { x: region.x / 2, y: region.y / 2, width: region.width / 2, height: region.height / 2 };
      return draw(backend, { width: width / 2, height: height / 2 }, half);
    }
    const paper = background ? `<rect width="100%" height="100%" fill="${background.trim()}"/>` : '';
    const options = { font: { loadSystemFonts: false }, logLevel: 'off' };
    const image = new Parser(framed.markup.replace('>', `>${paper}`), options).render();
    return toCanvas(backend, size, image.pixels, image.width);
  };
  return draw;
}

/** The backend's own reader is asked once, for a large picture. */
async function openWithBackend(file: SvgFile, decode: (bytes: Uint8Array) => Promise<Size>): Promise<DrawVector> {
  warnOfSvg(file, 'markers, patterns, filters and fonts may be lost', `Install a full renderer: npm install ${RESVG}`);
  const { width, height } = file.svg.size;
  const zoom = 2048 / Math.max(width, height);
  const markup = file.svg.markup({ width: Math.ceil(width * zoom), height: Math.ceil(height * zoom) });
  const picture = await decode(Buffer.from(markup));
  return (backend, size, region) => {
    const { canvas, context } = backend.createSurface(region.width, region.height);
    context.imageSmoothingQuality = 'medium';
    context.drawImage(picture as CanvasImageSource, -region.x, -region.y, size.width, size.height);
    return canvas;
  };
}

/** Readies an SVG file to be drawn by resvg, or by the backend where that is not installed. */
export function openSvg(file: SvgFile, decode: (bytes: Uint8Array) => Promise<Size>): Promise<DrawVector> {
  try {
    return openWithResvg(loadPackage<{ Resvg: Resvg }>(RESVG).Resvg, file);
  } catch {
    return openWithBackend(file, decode);
  }
}
