import type { BoxForm, Outline } from './outline.js';
import { clamp, mix, type Size } from './point.js';
import type { Rect } from './rect.js';

/** How a corner bends: `'continuous'` eases into the curve, and `'circular'` is a quarter of a circle. */
export type RoundedCornerStyle = 'continuous' | 'circular';

interface CornerRadii {
  readonly topLeading: number;
  readonly topTrailing: number;
  readonly bottomLeading: number;
  readonly bottomTrailing: number;
}

/** How far a quarter circle's control points lie from its ends, in radii. */
const KAPPA = (4 / 3) * (Math.SQRT2 - 1);
/** How far from the corner a continuous curve starts when it has room, in radii. */
const FULL_REACH = 1.528665;

/** How far a continuous corner strays from a circular one, in radii. */
const CONTINUOUS_ERROR = 0.014;

const boxForm = (x: number, y: number, width: number, height: number, radius: number, error: number): BoxForm => ({
  kind: 'box',
  x,
  y,
  width,
  height,
  radius,
  error,
});

export function rectOutline({ x, y, width, height }: Rect): Outline {
  const right = x + Math.max(width, 0);
  const bottom = y + Math.max(height, 0);
  return {
    verbs: 'MLLLZ',
    coords: [x, y, right, y, right, bottom, x, bottom],
    form: boxForm(x, y, right - x, bottom - y, 0, 0),
  };
}

/** Starts at 3 o'clock and heads down. */
export function ellipseOutline({ x, y, width, height }: Rect): Outline {
  const rx = Math.max(width, 0) / 2;
  const ry = Math.max(height, 0) / 2;
  const cx = x + rx;
  const cy = y + ry;
  const right = cx + rx;
  const bottom = cy + ry;
  const kx = KAPPA * rx;
  const ky = KAPPA * ry;
  // biome-ignore format: a row for each verb
  const coords = [
    right, cy,
    right, cy + ky, cx + kx, bottom, cx, bottom,
    cx - kx, bottom, x, cy + ky, x, cy,
    x, cy - ky, cx - kx, y, cx, y,
    cx + kx, y, right, cy - ky, right, cy,
  ];
  return { verbs: 'MCCCCZ', coords, form: rx === ry ? boxForm(x, y, 2 * rx, 2 * ry, rx, 0) : undefined };
}

/** Both measures of the corner are limited to half the shorter side. Without corners, it is a plain rectangle. */
export function roundedRectOutline(rect: Rect, cornerSize: Size, style: RoundedCornerStyle): Outline {
  const limit = Math.min(rect.width, rect.height) / 2;
  const rx = Math.min(cornerSize.width, limit);
  const ry = Math.min(cornerSize.height, limit);
  if (!(rx > 0 && ry > 0)) return rectOutline(rect);
  const { verbs, coords } = roundCorners(rect, [rx, rx, rx, rx], [ry, ry, ry, ry], style);
  const error = style === 'continuous' ? CONTINUOUS_ERROR * rx : 0;
  return { verbs, coords, form: rx === ry ? boxForm(rect.x, rect.y, rect.width, rect.height, rx, error) : undefined };
}

/** A radius may take half of each of its edges, and more where its neighbour leaves room. */
export function unevenRectOutline(rect: Rect, radii: CornerRadii, style: RoundedCornerStyle): Outline {
  const room = (side: number, neighbour: number): number => side - clamp(neighbour, 0, side / 2);
  const fitted = [radii.bottomTrailing, radii.bottomLeading, radii.topLeading, radii.topTrailing].map(
    (radius, corner, all) =>
      Math.max(0, Math.min(radius, room(rect.width, all[corner ^ 1]), room(rect.height, all[3 - corner]))),
  );
  return fitted.some((radius) => radius > 0) ? roundCorners(rect, fitted, fitted, style) : rectOutline(rect);
}

/**
 * Radii run clockwise from the bottom right, so corner `i` shares a horizontal edge with `i ^ 1` and a vertical one
 * with `3 - i`. The path starts on the right edge, midway between the radii there.
 */
function roundCorners({ x, y, width, height }: Rect, rx: number[], ry: number[], style: RoundedCornerStyle): Outline {
  let verbs = 'M';
  const coords = [x + width, y + (ry[3] + height - ry[0]) / 2];
  for (let corner = 0; corner < 4; corner++) {
    const isRight = corner % 3 === 0;
    const isBottom = corner < 2;
    const arrivesVertically = corner % 2 === 0;
    let curve = CIRCULAR_CORNER;
    if (rx[corner] === 0) curve = SHARP_CORNER;
    else if (style === 'continuous') {
      const roomX = width / (rx[corner] + rx[corner ^ 1]);
      const roomY = height / (ry[corner] + ry[3 - corner]);
      curve = arrivesVertically ? continuousCorner(roomY, roomX) : continuousCorner(roomX, roomY);
    }
    verbs += curve === SHARP_CORNER ? 'L' : curve === CIRCULAR_CORNER ? 'LC' : 'LCCC';
    for (let at = 0; at < curve.length; at += 2) {
      const dx = rx[corner] * curve[arrivesVertically ? at + 1 : at];
      const dy = ry[corner] * curve[arrivesVertically ? at : at + 1];
      coords.push(isRight ? x + width - dx : x + dx, isBottom ? y + height - dy : y + dy);
    }
  }
  return { verbs: `${verbs}Z`, coords };
}

// A corner's points are distances from the corner, in radii: along the incoming edge, then along the outgoing one.
const SHARP_CORNER = [0, 0];
const CIRCULAR_CORNER = [1, 0, 1 - KAPPA, 0, 0, 1 - KAPPA, 0, 1];

/** On a short edge the radius stays, and only the cubic that eases into that edge is squeezed. */
function continuousCorner(roomIn: number, roomOut: number): number[] {
  const easeIn = Math.min((roomIn - 1) / (FULL_REACH - 1), 1);
  const easeOut = Math.min((roomOut - 1) / (FULL_REACH - 1), 1);
  // biome-ignore format: a row for each verb
  return [
    mix(1, FULL_REACH, easeIn), 0,
    mix(0.96, 1.08849, easeIn), 0, mix(0.82, 0.868407, easeIn), 0, 0.631494, 0.074911,
    0.372824, 0.16906, 0.16906, 0.372824, 0.074911, 0.631494,
    0, mix(0.82, 0.868407, easeOut), 0, mix(0.96, 1.08849, easeOut), 0, mix(1, FULL_REACH, easeOut),
  ];
}
