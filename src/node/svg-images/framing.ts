import { attributeIn } from '../../assets/svg.js';
import type { Size } from '../../geometry/point.js';
import { outset, overlaps, type Rect, rect } from '../../geometry/rect.js';
import { compose, meanScale, type Transform, transformRect } from '../../geometry/transform.js';
import { around, LAYER_ATTRIBUTES, numbersIn, type Reaches, type SvgNode } from './simple-svg.js';

/** A file for resvg to draw. What is wanted is in the top left corner of its canvas. */
export interface Framed extends Size {
  readonly markup: string;
}

/** The share of the span of the layers that a canvas must have: a half, and some to spare. */
const SHARE = 0.6;

/** From a file's own coordinates to the unit square. */
export function viewTransform({ attributes }: SvgNode, { width, height }: Size): Transform {
  const [x, y, across, down] = numbersIn(attributeIn(attributes, 'viewBox'));
  const fit = attributeIn(attributes, 'preserveAspectRatio') ?? '';
  const even = Math[fit.includes('slice') ? 'max' : 'min'](width / across, height / down);
  const [a, d] = fit.includes('none') ? [1 / across, 1 / down] : [even / width, even / height];
  const [left, top] = ['x', 'Y'].map((axis) => (fit.includes(`${axis}Min`) ? 0 : fit.includes(`${axis}Max`) ? 1 : 0.5));
  return { a, b: 0, c: 0, d, tx: left * (1 - a * across) - a * x, ty: top * (1 - d * down) - d * y };
}

const write = ({ name, attributes }: SvgNode, content: string[]): string =>
  `<${name}${attributes}>${content.join('')}</${name}>`;

const asItIs = (node: SvgNode): string => write(node, node.children.map(asItIs));

/** It stays in the file, since the box of the group round it may give a mask or a filter its place. */
function withoutLayers(node: SvgNode): string {
  const attributes = node.attributes
    .replace(LAYER_ATTRIBUTES, '')
    .replace(/url\(#[^)]*\)/g, '#000')
    .replace(/data:image\/svg[^"]*/, '');
  return write({ ...node, attributes }, node.children.map(withoutLayers));
}

/**
 * resvg-js 2.6 aborts the whole process if a layer lies two canvas widths from the corner of the layer under it. So
 * layers that are out of sight are undone, and the canvas is made large enough for those that are left.
 */
export function frameSvg(root: SvgNode, reaches: Reaches, toPixels: Transform, size: Size): Framed {
  const wanted = rect(0, 0, size.width, size.height);
  let span = wanted;
  const visit = (node: SvgNode, outer: Transform): string => {
    const { transform, box, slack, isLayer, holdsLayers, isFiltered } = reaches.of(node);
    if (node.name === 'defs' || !box || !(isLayer || holdsLayers)) return asItIs(node);
    const matrix = compose(outer, transform);
    const pixels = outset(transformRect(matrix, box), 2);
    if (!overlaps(pixels, wanted)) return withoutLayers(node);
    const isPlainGroup = node.name === 'g' && !isLayer;
    const reach = holdsLayers || isFiltered ? pixels : outset(wanted, 4 + 2 * slack * meanScale(matrix));
    if (!isPlainGroup) span = around(span, reach) as Rect;
    // A filter can bring into sight what lies out of it.
    if (isFiltered) return asItIs(node);
    return write(
      node,
      node.children.map((child) => visit(child, matrix)),
    );
  };
  const content = root.children.map((child) => visit(child, toPixels)).join('');
  const width = Math.max(size.width, Math.ceil(SHARE * span.width));
  const height = Math.max(size.height, Math.ceil(SHARE * span.height));
  const { a, b, c, d, tx, ty } = toPixels;
  const markup =
    `<svg width="${width}" height="${height}" xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink">` +
    `<g transform="matrix(${[a, b, c, d, tx, ty]})">${content}</g></svg>`;
  return { markup, width, height };
}
