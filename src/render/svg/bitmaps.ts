import type { Size } from '../../geometry/point.js';
import { area, intersection, isEmpty, type Rect, rect } from '../../geometry/rect.js';
import { compose, scaling, transformRect, translation } from '../../geometry/transform.js';
import { CanvasPainter } from '../canvas/canvas-painter.js';
import { paintImage } from '../canvas/image.js';
import { cached } from '../keys.js';
import type { Bitmap, Interpolation, Painter } from '../painter.js';
import type { Pixels } from '../software/pixels.js';
import type { SvgDocument } from './document.js';
import { filtered, recoloring } from './filters.js';
import { boxOf, type Tag, tag, transformOf } from './markup.js';
import type { SvgTarget } from './target.js';

/** An image keeps up to this many times the pixels that it is shown at each way, for a reader who zooms in. */
const HEADROOM = 2;
const MOST_PIXELS = 1 << 24;

function paintPixels({ workspace }: SvgDocument, { width, height }: Size, draw: (on: CanvasPainter) => void): Pixels {
  const surface = workspace.pool.take(width, height, true);
  const painter = new CanvasPainter(surface, rect(0, 0, width, height), workspace);
  painter.preserving(() => draw(painter));
  const pixels = painter.readPixels();
  painter.close();
  return pixels;
}

/** What a canvas shows in a region of the file, under the target's transform and colours. */
export function rasterise(target: SvgTarget, region: Rect, draw: (painter: Painter) => void): Pixels {
  const { scale } = target.document;
  const size = { width: Math.round(region.width * scale), height: Math.round(region.height * scale) };
  return paintPixels(target.document, size, (painter) => {
    painter.matrix = compose(scaling(scale, scale), compose(translation(-region.x, -region.y), target.matrix));
    painter.matrices = target.recolorings;
    painter.isSilhouette = target.isSilhouette;
    draw(painter);
  });
}

const imageOf = ({ host }: SvgDocument, pixels: Pixels, box: Rect): Tag =>
  tag('image', { ...boxOf(box), preserveAspectRatio: 'none', href: host.dataURL(pixels) });

export const isBlank = ({ data }: Pixels): boolean => !data.some((level, at) => at % 4 === 3 && level > 0);

export function addPixels(target: SvgTarget, pixels: Pixels, region: Rect): void {
  if (!isBlank(pixels)) target.add({ tag: imageOf(target.document, pixels, region), bounds: region });
}

/** Embeds a drawing that SVG cannot express. */
export function drawAsBitmap(target: SvgTarget, bounds: Rect, draw: (painter: Painter) => void): void {
  const region = target.regionOf(bounds);
  if (!isEmpty(region)) addPixels(target, rasterise(target, region, draw), region);
}

/** The id of a picture that fills the unit square, or the `part` of it that was wanted. */
function pictureId(target: SvgTarget, bitmap: Bitmap, frame: Rect, interpolation: Interpolation): string {
  const { document, matrix } = target;
  const wanted = {
    width: HEADROOM * document.scale * frame.width * Math.hypot(matrix.a, matrix.b),
    height: HEADROOM * document.scale * frame.height * Math.hypot(matrix.c, matrix.d),
  };
  const toUnit = compose(scaling(1 / frame.width, 1 / frame.height), translation(-frame.x, -frame.y));
  const whole = rect(0, 0, 1, 1);
  const visible = area(wanted) > MOST_PIXELS ? transformRect(toUnit, intersection(frame, target.visible)) : whole;
  const known = document.pictures.get(bitmap) ?? new Map<string, string>();
  document.pictures.set(bitmap, known);
  return cached(known, Infinity, JSON.stringify([wanted, visible, interpolation]), () => {
    const request = { ...wanted, backend: document.host.backend, visible, interpolation };
    const { source, part = whole } = bitmap.render?.(request) ?? { source: bitmap.source };
    const own = bitmap.render ? (source as Size) : bitmap;
    const width = Math.ceil(Math.min(own.width, wanted.width * part.width));
    const height = Math.ceil(Math.min(own.height, wanted.height * part.height));
    const copy = (painter: Painter): void =>
      paintImage(painter, { ...own, source }, rect(0, 0, width, height), interpolation);
    const image = imageOf(document, paintPixels(document, { width, height }, copy), part);
    if (interpolation === 'none') image.attributes.style = 'image-rendering:pixelated';
    return document.share(image);
  });
}

export function drawImage(target: SvgTarget, bitmap: Bitmap, frame: Rect, interpolation: Interpolation): void {
  const bounds = target.regionOf(frame);
  if (isEmpty(bounds)) return;
  const place = compose(target.matrix, { ...scaling(frame.width, frame.height), tx: frame.x, ty: frame.y });
  const image = tag('use', {
    href: `#${pictureId(target, bitmap, frame, interpolation)}`,
    transform: transformOf(place),
  });
  target.add({ tag: filtered(target.document, bounds, recoloring(target.recolorings), [image]), bounds });
}
