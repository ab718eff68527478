import { intersection, overlaps, type Rect, union } from '../../geometry/rect.js';
import { INVERT_MATRIX } from '../../paint/color-matrix.js';
import { rgbaFromHex } from '../../paint/rgba.js';
import type { BlendMode } from '../blend-mode.js';
import type { SvgDocument } from './document.js';
import { assemble, type Entry, echo, groundIn, merge } from './entries.js';
import { filtered, flatMatrix, opacities, recoloring } from './filters.js';
import { boxOf, type Tag, tag } from './markup.js';

export const TO_WHITE = flatMatrix(rgbaFromHex(0xffffff));
export const TO_BLACK = flatMatrix(rgbaFromHex(0));

/** The blend modes that CSS lacks, and that are made by wrapping all that lies behind. */
type Wrapping = 'destinationOut' | 'sourceAtop' | 'plusDarker';

/** What has been drawn on one surface, back to front. */
export class Layer {
  entries: Entry[] = [];
  /** The latest wrapping. The drawings that follow in the same mode join it, so that groups do not nest for each. */
  private latest: { mode: Wrapping; add(tags: Tag[]): void } | null = null;

  constructor(
    private readonly document: SvgDocument,
    readonly area: Rect,
    /** The layer that this one will lie on, as far as a backdrop can see it. */
    readonly under: Layer | null,
  ) {}

  /** An entry that erases must be black. */
  add(entry: Entry, wanted: BlendMode): void {
    const isOnGround = wanted === 'sourceAtop' && groundIn(this.entries, intersection(entry.bounds, this.area)) >= 0;
    const mode = isOnGround ? 'normal' : wanted;
    if (mode === 'destinationOut' || mode === 'sourceAtop' || mode === 'plusDarker') {
      if (mode !== 'plusDarker' && !this.entries.some(({ bounds }) => overlaps(bounds, entry.bounds))) return;
      if (this.latest?.mode !== mode) this.latest = { mode, add: this[mode]() };
      this.latest.add(assemble([entry]));
      if (mode === 'plusDarker')
        this.entries[0] = { ...this.entries[0], bounds: union(this.entries[0].bounds, entry.bounds) };
      return;
    }
    this.latest = null;
    if (mode === 'normal') this.entries.push(entry);
    else if (mode === 'destinationOver') this.entries.unshift(entry);
    else this.entries.push({ ...entry, isOpaque: false, blend: mode.replace(/[A-Z]/, '-$&').toLowerCase() });
  }

  /** A mask that hides as much as the content, which is black, is opaque. It may be added to later. */
  eraser(content: Tag[]): string {
    content.unshift(tag('rect', { ...boxOf(this.area), fill: '#fff' }));
    return this.document.mask(this.area, content);
  }

  private wrapAll(wrap: (content: Tag[]) => Tag): void {
    this.entries = [merge(this.document, this.entries, wrap)];
  }

  private destinationOut(): (tags: Tag[]) => void {
    const erasers: Tag[] = [];
    const mask = this.eraser(erasers);
    this.wrapAll((content) => tag('g', { mask }, content));
    return (tags) => erasers.push(...tags);
  }

  /** What lies behind is made opaque, painted over, and then given its old opacity again. */
  private sourceAtop(): (tags: Tag[]) => void {
    const { document, area } = this;
    const cover = this.entries.flatMap((entry) => entry.cover ?? entry);
    const behind = assemble(cover.map((entry) => echo(document, entry, 0)));
    const mask = document.mask(area, [filtered(document, area, recoloring([TO_WHITE]), behind)]);
    const atop = tag('g');
    this.wrapAll((content) => tag('g', { mask }, [filtered(document, area, [opacities([1, 1])], content), atop]));
    this.entries[0] = { ...this.entries[0], cover };
    return (tags) => atop.children.push(...tags);
  }

  /** Darknesses add up as the lightnesses of the negatives do. */
  private plusDarker(): (tags: Tag[]) => void {
    const negative = (content: Tag[]): Tag => filtered(this.document, this.area, recoloring([INVERT_MATRIX]), content);
    const added = tag('g');
    this.wrapAll((content) => negative([negative(content), added]));
    return (tags) => added.children.push(tag('g', { style: 'mix-blend-mode:plus-lighter' }, [negative(tags)]));
  }
}
