import { isEmpty, outset, overlaps, type Rect } from '../../geometry/rect.js';
import type { ColorMatrix } from '../../paint/color-matrix.js';
import { shrinkFor } from '../canvas/blur.js';
import type { SvgDocument } from './document.js';
import { assemble, type Entry, echo, frostIn, groundIn, merge } from './entries.js';
import { extension, filtered, gaussian, opacities, recoloring } from './filters.js';
import { type Layer, TO_BLACK } from './layer.js';
import { tag } from './markup.js';
import type { SvgTarget } from './target.js';

/** Each pane of a pile shows all those behind it, which doubles a reader's work. So the deep ones show only their tint. */
const MOST_FROST = 4;
const TABLE_STEPS = 32;

/** What shows in a region of a layer and of those under it, and whether that is known to be opaque. */
function behind(document: SvgDocument, layer: Layer | null, region: Rect): { entries: Entry[]; isOpaque: boolean } {
  if (!layer) return { entries: [], isOpaque: false };
  const near = layer.entries.filter(({ bounds }) => overlaps(bounds, region));
  const ground = groundIn(near, region);
  const own = near.slice(Math.max(0, ground)).map((entry) => echo(document, entry, MOST_FROST));
  if (ground >= 0) return { entries: own, isOpaque: true };
  const { entries, isOpaque } = behind(document, layer.under, region);
  const blends = entries.length > 0 && own.some(({ blend }) => blend);
  return { entries: [...entries, ...(blends ? [merge(document, own, (tags) => tag('g', {}, tags))] : own)], isOpaque };
}

/** How much of the sharp picture to erase, for each opacity of the blurred one, so that the two mix by `share`. */
const erasures = (share: number): number[] =>
  Array.from({ length: TABLE_STEPS + 1 }, (_, step) => step / TABLE_STEPS).map((opacity) =>
    opacity === 1 ? 0 : (share * (1 - opacity)) / (1 - share * opacity),
  );

/** SVG cannot read what lies behind, so that is shown again through a blur. `pane` is clipped to the shape. */
export function drawBackdrop(pane: SvgTarget, sigma: number, matrices: readonly ColorMatrix[]): void {
  const { document, layer, area: region } = pane;
  const { entries, isOpaque } = behind(document, layer, region);
  if (isEmpty(region) || entries.length === 0) return;
  const reach = Math.ceil(3 * sigma) + 1;
  // A canvas blurs a shrunken copy, so what it repeats is the mean of a strip.
  const edge = Math.min(shrinkFor(1.5 * sigma * document.scale) / document.scale, region.width, region.height);
  const frosting = [
    ...extension(region, edge, reach),
    ...gaussian(sigma),
    ...recoloring([...matrices, ...pane.matrices]),
  ];
  const frosted = filtered(document, outset(region, reach), frosting, assemble(entries));
  let hole: string | undefined;
  if (!isOpaque) {
    const darkening = [...recoloring([TO_BLACK]), opacities(erasures(pane.opacity))];
    const eraser = filtered(document, region, darkening, [document.use(frosted)]);
    hole = layer.eraser(assemble([{ tag: eraser, bounds: region, clips: pane.clips }]));
  }
  const frost = { count: 1 + frostIn(entries), without: () => tag('g') };
  pane.with({ mode: 'normal' }).add({ tag: tag('g', {}, [frosted]), bounds: region, frost, hole });
}
