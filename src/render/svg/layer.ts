import { intersection, overlaps, type Rect, union } from '../../geometry/rect.js';
import { INVERT_MATRIX } from '../../paint/color-matrix.js';
import { rgbaFromHex } from '../../paint/rgba.js';
import type { BlendMode } from '../blend-mode.js';
import type { SvgDocument } from './document.js';
import { assemble, type Entry, echo, groundIn, merge } from './entries.js';
import { filtered, flatMatrix, levels, opacities, recoloring } from './filters.js';
import { boxOf, type Tag, tag } from './markup.js';

export const TO_WHITE = flatMatrix(rgbaFromHex(0xffffff));
export const TO_BLACK = flatMatrix(rgbaFromHex(0));

/** The blend modes that CSS lacks or has otherwise, and that are made by wrapping all that lies behind. */
type Wrapping = 'destinationOut' | 'sourceAtop' | 'plusDarker' | 'softLight';
/** Adds a drawing to a wrapping. */
type Join = (entry: Entry) => void;

/** What has been drawn on one surface, back to front. */
export class Layer {
  entries: Entry[] = [];
  /** The latest wrapping. The drawings that follow in the same mode join it, so that groups do not nest for each. */
  private latest: { mode: Wrapping; join: Join } | null = null;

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
    const isWrapping =
      mode === 'destinationOut' || mode === 'sourceAtop' || mode === 'plusDarker' || mode === 'softLight';
    const addsInk = mode !== 'destinationOut' && mode !== 'sourceAtop';
    if (isWrapping && this.entries.some(({ bounds }) => overlaps(bounds, entry.bounds))) {
      if (this.latest?.mode !== mode) this.latest = { mode, join: this[mode]() };
      this.latest.join(entry);
      if (addsInk) this.entries[0] = { ...this.entries[0], bounds: union(this.entries[0].bounds, entry.bounds) };
      return;
    }
    if (!addsInk) return;
    this.latest = null;
    if (mode === 'normal' || isWrapping) this.entries.push(entry);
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

  /** Wraps what lies behind after making it opaque, and then gives it its old opacity again. */
  private wrapOpaque(wrap: (opaque: Tag) => Tag[], beneath: Tag[] = []): Entry[] {
    const { document, area } = this;
    const cover = this.entries.flatMap((entry) => entry.cover ?? entry);
    const behind = assemble(cover.map((entry) => echo(document, entry, 0)));
    const mask = document.mask(area, [filtered(document, area, recoloring([TO_WHITE]), behind)]);
    this.wrapAll((content) => {
      const restored = tag('g', { mask }, wrap(filtered(document, area, [opacities([1, 1])], content)));
      return tag('g', {}, [...beneath, restored]);
    });
    this.entries[0] = { ...this.entries[0], cover };
    return cover;
  }

  private negative(...content: Tag[]): Tag {
    return filtered(this.document, this.area, recoloring([INVERT_MATRIX]), content);
  }

  private destinationOut(): Join {
    const erasers: Tag[] = [];
    const mask = this.eraser(erasers);
    this.wrapAll((content) => tag('g', { mask }, content));
    return (entry) => erasers.push(...assemble([entry]));
  }

  private sourceAtop(): Join {
    const atop = tag('g');
    this.wrapOpaque((opaque) => [opaque, atop]);
    return (entry) => atop.children.push(...assemble([entry]));
  }

  /** Darknesses add up as the lightnesses of the negatives do. */
  private plusDarker(): Join {
    const added = tag('g');
    this.wrapAll((content) => this.negative(this.negative(...content), added));
    return (entry) =>
      added.children.push(...assemble([{ ...entry, tag: this.negative(entry.tag), blend: 'plus-lighter' }]));
  }

  /** CSS's soft light darkens as SwiftUI's does, but lightens otherwise. So the light half darkens the negative. */
  private softLight(): Join {
    const { document } = this;
    const [plain, dark, light] = [tag('g', { style: 'isolation:isolate' }), tag('g'), tag('g')];
    const lit = (opaque: Tag): Tag[] => [this.negative(this.negative(opaque, dark), light)];
    const cover = this.wrapOpaque(lit, [plain]);
    return (entry) => {
      const half = (table: number[]): Tag[] => {
        const levelled = filtered(document, this.area, [levels(table)], [document.use(entry.tag)]);
        return assemble([{ ...entry, tag: levelled, blend: 'soft-light' }]);
      };
      cover.push(entry);
      plain.children.push(...assemble([{ ...entry, blend: 'soft-light' }]));
      dark.children.push(...half([0, 0.5, 0.5]));
      light.children.push(...half([0.5, 0.5, 0]));
    };
  }
}
