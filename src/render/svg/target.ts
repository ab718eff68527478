import type { Outline } from '../../geometry/outline.js';
import type { Point } from '../../geometry/point.js';
import { intersection, isEmpty, outset, type Rect, roundOut, translate, ZERO_RECT } from '../../geometry/rect.js';
import { compose, IDENTITY, scaling, type Transform, transformRect, translation } from '../../geometry/transform.js';
import type { ColorMatrix } from '../../paint/color-matrix.js';
import type { BlendMode } from '../blend-mode.js';
import { visibleUnder } from '../canvas/target.js';
import { factsOf } from '../outline-facts.js';
import type { Painter } from '../painter.js';
import type { SvgDocument } from './document.js';
import { type Entry, merge } from './entries.js';
import { Layer, TO_BLACK } from './layer.js';
import { type Attributes, type Tag, tag, transformOf, unlessOne } from './markup.js';
import { pathData } from './path-data.js';

type State = Pick<SvgTarget, 'area' | 'matrix' | 'opacity' | 'mode' | 'matrices' | 'clips' | 'isSilhouette' | 'layer'>;

/**
 * A layer being drawn on, and the state that effects hand down. As on a canvas, the state acts on each drawing by
 * itself, where a group in SVG would act on them as one.
 */
export class SvgTarget {
  /** The part of the file, in points, that can still be painted. */
  readonly area: Rect;
  /** From the current coordinates to the file's. */
  readonly matrix: Transform = IDENTITY;
  readonly opacity: number = 1;
  readonly mode: BlendMode = 'normal';
  /** Innermost first. */
  readonly matrices: readonly ColorMatrix[] = [];
  readonly clips: readonly string[] = [];
  /** Only coverage counts, as in a mask or a shadow. */
  readonly isSilhouette: boolean = false;

  constructor(
    readonly document: SvgDocument,
    readonly layer: Layer,
  ) {
    this.area = layer.area;
  }

  get visible(): Rect {
    return visibleUnder(this.matrix, this.area);
  }

  /** All that acts on colours. */
  get recolorings(): readonly ColorMatrix[] {
    return this.mode === 'destinationOut' ? [...this.matrices, TO_BLACK] : this.matrices;
  }

  with(changes: Partial<State>): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, changes);
  }

  /** The paintable part of the file that ink within `bounds` may touch, in whole pixels. */
  regionOf(bounds: Rect, margin = 0.5): Rect {
    if (isEmpty(bounds)) return ZERO_RECT;
    const { scale } = this.document;
    const region = intersection(outset(transformRect(this.matrix, bounds), margin / scale), this.area);
    return transformRect(scaling(1 / scale, 1 / scale), roundOut(transformRect(scaling(scale, scale), region)));
  }

  /** An outline with its origin at a point. */
  path(outline: Outline, { x, y }: Point, attributes: Attributes): Tag {
    const { matrix, document } = this;
    const zoom = document.scale * Math.max(Math.hypot(matrix.a, matrix.b), Math.hypot(matrix.c, matrix.d));
    const transform = transformOf(compose(matrix, translation(x, y)));
    return document.path(pathData(outline, zoom), { ...attributes, transform });
  }

  clippedTo(outline: Outline, frame: Point, eoFill: boolean): this {
    const path = this.path(outline, frame, { 'clip-rule': eoFill ? 'evenodd' : undefined });
    const area = this.regionOf(translate(factsOf(outline).bounds, frame.x, frame.y), 0);
    return this.with({ area, clips: [...this.clips, this.document.share(tag('clipPath', {}, [path]))] });
  }

  add(entry: Omit<Entry, 'clips'>): void {
    const { opacity, clips, mode } = this;
    const fade = (element: Tag): Tag => {
      element.attributes.opacity = unlessOne(opacity);
      return element;
    };
    const { frost: own } = entry;
    const frost = own && { count: own.count, without: () => fade(own.without()) };
    const isOpaque = entry.isOpaque && opacity === 1 && clips.length === 0;
    this.layer.add({ ...entry, tag: fade(entry.tag), clips, frost, isOpaque }, mode);
  }

  /** A painter on a blank layer, with the same transform and colours. */
  openLayer(area: Rect): this {
    const layer = new Layer(this.document, area, this.layer);
    return this.with({ layer, area, opacity: 1, mode: 'normal', matrices: this.recolorings, clips: [] });
  }

  /** Adds what was drawn on a layer as one drawing, inside the group that `wrap` makes. */
  composite({ layer }: SvgTarget, wrap: (content: Tag[]) => Tag): void {
    if (layer.entries.length > 0) this.add({ ...merge(this.document, layer.entries, wrap), bounds: layer.area });
  }
}

/** A target that the display list can draw on. The routines that `SvgPainter` calls know it only as this. */
export type SvgTargetPainter = SvgTarget & Painter;
