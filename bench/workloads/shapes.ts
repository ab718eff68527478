/** A shape lies at `x` and `y` in its group. Its key tells it from its siblings, and follows it from frame to frame. */
interface Placed {
  readonly key: string | number;
  readonly x: number;
  readonly y: number;
}

export interface Group extends Placed {
  readonly kind: 'group';
  readonly children: readonly Shape[];
  readonly scale?: number;
  readonly opacity?: number;
  /** A rounded rectangle with its top left corner at the group's origin. */
  readonly clip?: { readonly width: number; readonly height: number; readonly radius: number };
  /** Its children never change, so a peer may cache them. */
  readonly isStill?: boolean;
}

/** Evenly spaced colours along the x axis, between two distances from a box's centre. */
export interface Band {
  readonly from: number;
  readonly to: number;
  readonly colors: readonly string[];
}

/** It is placed by its centre. */
export interface Box extends Placed {
  readonly kind: 'box';
  readonly width: number;
  readonly height: number;
  readonly fill: string | Band;
  readonly radius?: number;
  readonly degrees?: number;
  /** Whether the pointer can hit it. */
  readonly isTarget?: boolean;
  /** How much it blurs what lies behind it, which only the plain canvas can do. */
  readonly frost?: number;
}

export interface Dot extends Placed {
  readonly kind: 'dot';
  readonly radius: number;
  readonly fill: string;
}

/** A part of a circle, clockwise from its right, with round caps. The colours are spread evenly round the whole circle. */
export interface Arc extends Placed {
  readonly kind: 'arc';
  readonly radius: number;
  readonly part: number;
  readonly lineWidth: number;
  readonly colors: readonly string[];
}

/** Straight segments with round joins. */
export interface Line extends Placed {
  readonly kind: 'line';
  readonly points: readonly { readonly x: number; readonly y: number }[];
  readonly lineWidth: number;
  readonly stroke: string;
}

/** One line of text, aligned in the width that starts at `x`, with its middle at `y`. */
export interface Label extends Placed {
  readonly kind: 'label';
  readonly text: string;
  readonly width: number;
  readonly align: 'left' | 'center' | 'right';
  readonly size: number;
  readonly fill: string;
}

export type Shape = Group | Box | Dot | Arc | Line | Label;

export const stopsOf = (colors: readonly string[]): { offset: number; color: string }[] =>
  colors.map((color, index) => ({ offset: index / (colors.length - 1), color }));

/** The point on its baseline that a label is aligned to, when its capitals are centred. */
export const baselineOf = ({ x, y, width, align, size }: Label): { x: number; y: number } => ({
  x: x + width * { left: 0, center: 0.5, right: 1 }[align],
  y: y + 0.35 * size,
});
