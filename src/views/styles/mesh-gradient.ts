import { checkOptions, isPlainObject } from '../../errors/check.js';
import { fail } from '../../errors/fail.js';
import { boolean, either, listOf, oneOf, rule } from '../../errors/rules.js';
import type { Point } from '../../geometry/point.js';
import { type UnitPoint, unitPoint, unitPointRule } from '../../geometry/unit-point.js';
import { type Knot, smoothKnots } from '../../mesh/mesh.js';
import { meshPaint } from '../../mesh/mesh-paint.js';
import type { GradientColorSpace } from '../../paint/gradient-stops.js';
import { CLEAR } from '../../paint/rgba.js';
import { colorRule } from '../../styles/color-source.js';
import { madeFrom } from '../../styles/style.js';
import type { Color } from './color.js';
import { PaintView } from './paint-view.js';

/** A unit point. A mesh also takes `[x, y]`, as Swift's literal for one is written. */
export type MeshPoint = UnitPoint | readonly number[];

const PARTS = [
  'position',
  'leadingControlPoint',
  'topControlPoint',
  'trailingControlPoint',
  'bottomControlPoint',
] as const;

/** A mesh's `width` × `height` points and colours, each row by row. */
export interface MeshGradientOptions {
  width: number;
  height: number;
  points?: readonly MeshPoint[];
  /** In place of `points`, for curves of your own. */
  bezierPoints?: readonly Record<(typeof PARTS)[number], MeshPoint>[];
  colors: readonly Color[];
  /** Fills what the mesh does not cover. Clear by default. */
  background?: Color;
  /** Whether colours blend along cubic curves, as the shape does. True by default. */
  smoothsColors?: boolean;
  /** `'device'`, which is sRGB, by default; `'perceptual'` is Oklab. */
  colorSpace?: GradientColorSpace;
}

const meshPointRule = either(
  rule('[x, y]', (value) => Array.isArray(value) && value.length === 2 && value.every(Number.isFinite)),
  unitPointRule,
);
const sideRule = rule('a whole number, 2 or more', (value) => Number.isInteger(value) && (value as number) > 1);
const bezierRule = rule(
  `{ ${PARTS.join(', ')} }`,
  (value) => isPlainObject(value) && PARTS.every((part) => meshPointRule.accepts(value[part])),
);

function toPoint(point: MeshPoint): Point {
  const { x, y } = Array.isArray(point) ? { x: point[0], y: point[1] } : unitPoint(point as UnitPoint);
  return { x, y };
}

function knotsThrough(points: readonly Point[], width: number, height: number): Knot<Point>[] {
  const [xs, ys] = (['x', 'y'] as const).map((axis) =>
    smoothKnots(
      points.map((point) => point[axis]),
      width,
      height,
    ),
  );
  return xs.map((knot, index) => knot.map((x, part) => ({ x, y: ys[index][part] })));
}

/** What `MeshGradient` makes. */
export type MeshGradient = PaintView;

/** A gradient over a grid of coloured points. Its points and colours animate. */
export function MeshGradient(options: MeshGradientOptions): PaintView {
  const call = 'MeshGradient';
  const rules = {
    width: sideRule,
    height: sideRule,
    points: listOf(meshPointRule),
    bezierPoints: listOf(bezierRule),
    colors: listOf(colorRule),
    background: colorRule,
    smoothsColors: boolean,
    colorSpace: oneOf('perceptual', 'device'),
  };
  const { width, height, points, bezierPoints, colors } = checkOptions(call, options, rules, [
    'width',
    'height',
    'colors',
  ]);
  const { background, smoothsColors = true, colorSpace: space = 'device' } = options;
  if (!points === !bezierPoints)
    fail(call, points ? 'both points and bezierPoints are given' : 'there are no points', 'Pass one of the two');
  for (const [name, list] of Object.entries({ points, bezierPoints, colors })) {
    if (list && list.length !== width * height)
      fail(call, `${name} has ${list.length} items`, `Pass ${width} × ${height} = ${width * height}, row by row`);
  }
  const knots =
    bezierPoints?.map((knot) => PARTS.map((part) => toPoint(knot[part]))) ??
    knotsThrough((points ?? []).map(toPoint), width, height);
  const style = madeFrom((pick) =>
    meshPaint({
      width,
      height,
      knots,
      colors: colors.map((color) => pick(color.style).color),
      background: background ? pick(background.style).color : CLEAR,
      smoothsColors,
      space,
    }),
  );
  return new PaintView(style);
}
