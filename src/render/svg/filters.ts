import { outset, type Rect, rect } from '../../geometry/rect.js';
import type { ColorMatrix } from '../../paint/color-matrix.js';
import type { Rgba } from '../../paint/rgba.js';
import type { PixelMapping } from '../painter.js';
import type { SvgDocument } from './document.js';
import { boxOf, decimal, type Tag, tag } from './markup.js';

/** Turns every colour into this one, and keeps the opacity. */
export const flatMatrix = ({ red, green, blue }: Rgba): ColorMatrix =>
  [red, green, blue].flatMap((level) => [0, 0, 0, level]).concat(1);

/** Shows content through filter primitives, within a region. SVG's default of linear light is not what a canvas does. */
export function filtered(document: SvgDocument, region: Rect, primitives: Tag[], content: Tag[]): Tag {
  if (primitives.length === 0) return tag('g', {}, content);
  const settings = { filterUnits: 'userSpaceOnUse', ...boxOf(region), 'color-interpolation-filters': 'sRGB' };
  return tag('g', { filter: `url(#${document.share(tag('filter', settings, primitives))})` }, content);
}

export const gaussian = (sigma: number): Tag[] => (sigma > 0 ? [tag('feGaussianBlur', { stdDeviation: sigma })] : []);

export const recoloring = (matrices: readonly ColorMatrix[]): Tag[] =>
  matrices.map((m) => {
    const rows = [0, 4, 8].flatMap((at) => [m[at], m[at + 1], m[at + 2], 0, m[at + 3]]);
    return tag('feColorMatrix', { values: [...rows, 0, 0, 0, m[12], 0].map((value) => decimal(value)).join(' ') });
  });

function transfer(channels: string, table: readonly number[]): Tag {
  const tableValues = table.map((value) => decimal(value)).join(' ');
  return tag(
    'feComponentTransfer',
    {},
    [...channels].map((channel) => tag(`feFunc${channel}`, { type: 'table', tableValues })),
  );
}

/** Replaces each opacity by interpolating in a table that runs from clear to opaque. */
export const opacities = (table: readonly number[]): Tag => transfer('A', table);

/** The same for the level of each colour. */
export const levels = (table: number[]): Tag => transfer('RGB', table);

export function remapping({ matrix, coverage }: PixelMapping): Tag[] {
  const shares = opacities(coverage);
  Object.assign(shares.attributes, { in: 'SourceAlpha', result: 'shares' });
  const values = matrix.map((value) => decimal(value)).join(' ');
  return [
    tag('feColorMatrix', { values, result: 'mapped' }),
    shares,
    tag('feComposite', { in: 'mapped', in2: 'shares', operator: 'in' }),
  ];
}

/** Keeps what lies in a region, and repeats its edge outwards. A blur's `edgeMode` would, but browsers ignore it. */
export function extension(region: Rect, edge: number, reach: number): Tag[] {
  const { x, y, width, height } = region;
  const wide = rect(x - reach, y, width + 2 * reach, height);
  const pass = (source: string, result: string, whole: Rect, middle: Rect, sides: Rect[][]): Tag[] => [
    ...sides.flatMap(([strip, margin], side) => [
      tag('feOffset', { in: source, ...boxOf(strip) }),
      tag('feTile', { ...boxOf(margin), result: `side${side}` }),
    ]),
    tag('feOffset', { in: source, ...boxOf(middle), result: 'middle' }),
    tag(
      'feMerge',
      { ...boxOf(whole), result },
      ['side0', 'side1', 'middle'].map((part) => tag('feMergeNode', { in: part })),
    ),
  ];
  return [
    ...pass('SourceGraphic', 'wide', wide, region, [
      [rect(x, y, edge, height), rect(x - reach, y, reach, height)],
      [rect(x + width - edge, y, edge, height), rect(x + width, y, reach, height)],
    ]),
    ...pass('wide', 'whole', outset(region, reach), wide, [
      [rect(wide.x, y, wide.width, edge), rect(wide.x, y - reach, wide.width, reach)],
      [rect(wide.x, y + height - edge, wide.width, edge), rect(wide.x, y + height, wide.width, reach)],
    ]),
  ];
}
