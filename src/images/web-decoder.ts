import { toDataURL } from '../assets/data-url.js';
import type { Svg } from '../assets/svg.js';
import type { Size } from '../geometry/point.js';
import { rect } from '../geometry/rect.js';
import { scaling, transformRect } from '../geometry/transform.js';
import { isTainted } from '../render/canvas/foreign.js';
import { withLevels } from './bitmap-levels.js';
import { type ImageDecoder, type SvgFile, warnOfSvg } from './decoder.js';
import { fontsForSvg } from './svg-fonts.js';
import type { DrawVector } from './vector-bitmap.js';

const SVG_TYPE = 'image/svg+xml';
const FOREIGN_OBJECT = /<foreignObject\b(?:[^>]*\/>|.*?<\/foreignObject\s*>)/gs;
/** Browsers round an image's own size to pixels, which would change the proportions of a small one. */
const LONG_SIDE = 4096;

/** An image sees none of the page's fonts, so the registered ones that it names go into it. */
async function fontRules(svg: Svg): Promise<string> {
  const rules = (await fontsForSvg(svg)).named.map(
    ({ family, bytes, weights, italic }) =>
      `@font-face{font-family:"${family}";font-weight:${weights.join(' ')};font-style:${italic ? 'italic' : 'normal'};` +
      `src:url(${toDataURL('font/ttf', bytes)})}`,
  );
  return rules.length > 0 ? `<style><![CDATA[${rules.join('')}]]></style>` : '';
}

/** Null if it does not load, or would make a canvas unreadable. */
async function imageAt(address: string): Promise<HTMLImageElement | null> {
  const image = Object.assign(document.createElement('img'), { crossOrigin: 'anonymous', src: address });
  const hasLoaded = await image.decode().then(
    () => true,
    () => false,
  );
  return hasLoaded && !isTainted(image) ? image : null;
}

async function loadSvg(file: SvgFile): Promise<HTMLImageElement> {
  const { svg, address } = file;
  const fonts = await fontRules(svg);
  const zoom = LONG_SIDE / Math.max(svg.size.width, svg.size.height);
  const size = { width: Math.ceil(svg.size.width * zoom), height: Math.ceil(svg.size.height * zoom) };
  const bytesOf = (content: string): Uint8Array<ArrayBuffer> =>
    new TextEncoder().encode(svg.markup(size, fonts + content));
  const plainer = svg.content.replace(FOREIGN_OBJECT, '');
  const isWebAddress = address !== null && !/^(data|blob):/i.test(address);
  // A security policy that allows nothing else allows the file's own address, so that comes first if it will do.
  // A sandboxed frame has no address of its own, and may serve its files by `fetch` alone.
  const isOwnFirst = isWebAddress && self.origin !== 'null' && svg.isSound && !fonts && plainer === svg.content;
  let image = (isOwnFirst && (await imageAt(address))) || (await imageAt(toDataURL(SVG_TYPE, bytesOf(svg.content))));
  if (!image && isWebAddress && !isOwnFirst) {
    image = await imageAt(address);
    if (image && fonts) warnOfSvg(file, 'registered fonts are not used', "Allow data: in the page's img-src");
  }
  if (image) return image;
  const blob = URL.createObjectURL(new Blob([bytesOf(plainer)], { type: SVG_TYPE }));
  image = await imageAt(blob);
  URL.revokeObjectURL(blob);
  if (image && plainer !== svg.content)
    warnOfSvg(file, '<foreignObject> is left out, since it would make the stage unreadable', 'Use <text> for labels');
  if (image) return image;
  throw new Error("it is not well-formed XML, or it needs data: in the img-src of the page's security policy");
}

async function openSvg(file: SvgFile): Promise<DrawVector> {
  if (typeof document === 'undefined') throw new Error('a worker cannot draw SVG');
  const image = await loadSvg(file);
  const natural = file.svg.size;
  const drawRegion: DrawVector = (backend, { width, height }, region) => {
    const { canvas, context } = backend.createSurface(Math.ceil(region.width), Math.ceil(region.height));
    context.scale(canvas.width / region.width, canvas.height / region.height);
    context.drawImage(image, -region.x, -region.y, width, height);
    return canvas;
  };
  return (backend, size, region) => {
    const [across, down] = [size.width / natural.width, size.height / natural.height];
    if (Math.abs(across - down) * Math.min(natural.width, natural.height) < 0.1)
      return drawRegion(backend, size, region);
    // A browser would centre it in other proportions than its own, so it is drawn in those and then squeezed.
    const [wide, tall] = [region.width / across, region.height / down];
    const zoom = Math.min(
      Math.max(across, down),
      (2 * LONG_SIDE) / Math.max(wide, tall),
      LONG_SIDE / Math.sqrt(wide * tall),
    );
    const even = { width: zoom * natural.width, height: zoom * natural.height };
    const whole = drawRegion(backend, even, transformRect(scaling(zoom / across, zoom / down), region));
    const request = { ...region, backend, visible: rect(0, 0, 1, 1), interpolation: 'medium' } as const;
    return withLevels(whole as HTMLCanvasElement).render?.(request).source;
  };
}

/** It lives here rather than in the web's backend, so that only pages with images carry it. */
export const webDecoder: ImageDecoder = {
  decoderName: 'this browser',
  decodeImage: (bytes): Promise<Size> => createImageBitmap(new Blob([bytes as Uint8Array<ArrayBuffer>])),
  openSvg,
};
