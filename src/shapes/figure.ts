import { check } from '../errors/check.js';
import { type Rule, rule } from '../errors/rules.js';
import type { Outline } from '../geometry/outline.js';
import {
  ellipseOutline,
  type RoundedCornerStyle,
  rectOutline,
  roundedRectOutline,
} from '../geometry/outline-shapes.js';
import type { Size } from '../geometry/point.js';
import { type Rect, rect } from '../geometry/rect.js';
import { type Proposal, takeProposal } from '../layout/proposal.js';
import type { Vector } from '../motion/vector.js';
import { Value } from '../tree/same-value.js';

/** What a figure is asked to draw. */
export interface FigureRequest<Data> {
  readonly box: Rect;
  /** How far inside the box the outline is wanted, as by `strokeBorder`. */
  readonly inset: number;
  /** Its own numbers, as shown. */
  readonly values: Vector;
  readonly data: Data;
  /** The figure that it is made from, and that one's numbers. */
  readonly base: Figure | undefined;
  readonly baseValues: Vector;
}

export interface FigureType<Data = unknown> {
  /** Given if the outline depends on the numbers and on data that is a string or nothing. Such outlines are shared. */
  readonly name?: string;
  /** Whether its outline stays as it is in a right-to-left layout. */
  readonly isFixed?: boolean;
  /** Whether mirroring would leave its outline as it is, and only make it slower to draw. */
  readonly isSymmetric?: boolean;
  outline(request: FigureRequest<Data>): Outline;
  sizeThatFits?(proposal: Proposal): Size;
}

/** The geometry of a shape, apart from its being a view. */
export class Figure<Data = unknown> extends Value {
  /** Its own animatable numbers, followed by its base's. */
  readonly values: Vector;

  constructor(
    readonly type: FigureType<Data>,
    ownValues: Vector = [],
    readonly data?: Data,
    readonly base?: Figure,
  ) {
    super();
    this.values = base ? [...ownValues, ...base.values] : ownValues;
  }

  /** Whether its outline follows from its key, its numbers and its box alone. */
  get isShareable(): boolean {
    return this.type.name !== undefined && (this.base?.isShareable ?? true);
  }

  /** Equal for shareable figures that give equal outlines for equal numbers. */
  get key(): string {
    return `${this.type.name}${this.data ?? ''}(${this.base?.key ?? ''})`;
  }

  /** Compares keys without making them. */
  hasKeyOf(other: Figure | undefined): boolean {
    return other?.type === this.type && other.data === this.data && (this.base?.hasKeyOf(other.base) ?? true);
  }

  /** Whether its numbers mean the same as the other's, so that it can animate from them. */
  isLike(other: Figure | undefined): boolean {
    return other?.type === this.type && (this.base?.isLike(other.base) ?? true);
  }

  measure(proposal: Proposal): Size {
    return this.type.sizeThatFits?.(proposal) ?? this.base?.measure(proposal) ?? takeProposal(proposal);
  }

  outline(box: Rect, values: Vector = this.values, inset = 0): Outline {
    const { type, base } = this;
    const own = this.values.length - (base?.values.length ?? 0);
    return type.outline({
      box,
      inset,
      values: values.slice(0, own),
      data: this.data as Data,
      base,
      baseValues: values.slice(own),
    });
  }
}

/** The request's box less its inset. It shrinks to its centre and no further. */
export function insetBox({ box: { x, y, width, height }, inset }: { box: Rect; inset: number }): Rect {
  const [across, down] = [Math.min(inset, width / 2), Math.min(inset, height / 2)];
  return rect(x + across, y + down, width - 2 * across, height - 2 * down);
}

export const RECTANGLE: Figure = new Figure({
  name: 'rect',
  isSymmetric: true,
  outline: (request) => rectOutline(insetBox(request)),
});

export const CIRCLE: Figure = /* @__PURE__ */ new Figure({
  name: 'circle',
  isSymmetric: true,
  outline(request): Outline {
    const { x, y, width, height } = insetBox(request);
    const side = Math.min(width, height);
    return ellipseOutline(rect(x + (width - side) / 2, y + (height - side) / 2, side, side));
  },
  sizeThatFits({ width, height }): Size {
    const side = Math.min(width ?? height ?? 10, height ?? width ?? 10);
    return { width: side, height: side };
  },
});

const ROUNDED: FigureType<RoundedCornerStyle> = {
  name: 'rounded',
  outline(request): Outline {
    const [width, height] = request.values.map((radius) => Math.max(0, radius - request.inset));
    return roundedRectOutline(insetBox(request), { width, height }, request.data);
  },
};

/** Siblings mostly have the same corners, and then share one figure. */
let rounded: Figure | undefined;

export function roundedFigure({ width, height }: Size, style: RoundedCornerStyle = 'continuous'): Figure {
  if (rounded?.data !== style || rounded.values[0] !== width || rounded.values[1] !== height)
    rounded = new Figure(ROUNDED, [width, height], style) as Figure;
  return rounded;
}

const CAPSULE: FigureType<RoundedCornerStyle> = {
  name: 'capsule',
  outline(request): Outline {
    const box = insetBox(request);
    const radius = Math.min(box.width, box.height) / 2;
    return roundedRectOutline(box, { width: radius, height: radius }, request.data);
  },
};

export const capsuleFigure = (style: RoundedCornerStyle = 'continuous'): Figure => new Figure(CAPSULE, [], style);

/** A shape, as modifiers such as `clipShape` take it. */
export interface FigureSource {
  /** Keeps other views from passing for a shape in the published types. */
  readonly isShape: true;
  /** @internal */
  readonly figure: Figure;
}

export const shapeRule: Rule = rule(
  'a shape such as Circle(), with no fill, stroke or frame',
  (value) => (value as FigureSource | undefined)?.figure instanceof Figure,
);

export const figureOf = (call: string, shape: FigureSource): Figure =>
  check(call, 'the shape', shape, shapeRule).figure;
