import { transformOutline } from '../geometry/outline.js';
import { about, scaling } from '../geometry/transform.js';
import { artOf, ICON_GRID, type IconArt, type IconNode } from './icon-art.js';

/** Each enclosure, and the scale at which an icon fits inside it. */
const ENCLOSURES: Readonly<Record<string, readonly [IconNode, number]>> = {
  circle: [[['circle', { cx: 12, cy: 12, r: 10.5 }]], 0.54],
  square: [[['rect', { x: 2, y: 2, width: 20, height: 20, rx: 3.5 }]], 0.58],
  rectangle: [[['rect', { x: 1, y: 3.5, width: 22, height: 17, rx: 3 }]], 0.5],
};
const SLASH: IconNode = [['path', { d: 'M2 2L22 22' }]];
/** A smaller icon needs a finer pen to keep its gaps open. */
const ENCLOSED_PEN = 0.7;

/** The icon under its variants other than `'fill'`. Of several enclosures, the innermost modifier's counts. */
export function withVariants(art: IconArt, variants: readonly string[]): IconArt {
  const enclosure = variants.findLast((name) => name in ENCLOSURES);
  const slash = variants.includes('slash') ? artOf(SLASH).parts[0].outline : undefined;
  if (!enclosure) return slash ? { ...art, key: `${art.key}/`, slash } : art;
  const [border, scale] = ENCLOSURES[enclosure];
  const shrink = about(scaling(scale, scale), { x: ICON_GRID / 2, y: ICON_GRID / 2 });
  // Cutting a body out of a filled enclosure would take the details inside it too.
  const hasDetails = art.parts.some(({ isDetail }) => isDetail);
  const inner = art.parts.map(({ outline, isSolid, isClosed }) => ({
    outline: transformOutline(outline, shrink),
    isSolid,
    isClosed: isClosed && !hasDetails,
    isDetail: true,
  }));
  const key = `${art.key}${enclosure}${slash ? '/' : ''}`;
  return { key, parts: [...artOf(border).parts, ...inner], slash, pen: ENCLOSED_PEN };
}
