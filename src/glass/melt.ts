import { type Outline, transformOutline } from '../geometry/outline.js';
import { flattenOutline, outlineBounds } from '../geometry/outline-measure.js';
import { clamp } from '../geometry/point.js';
import { isEmpty, outset, overlaps, type Rect, union } from '../geometry/rect.js';
import { translation } from '../geometry/transform.js';
import { sameVector } from '../motion/vector.js';
import { colorFromVector } from '../paint/oklab.js';
import { type Paint, solid } from '../paint/paint.js';
import { together } from '../render/drawings.js';
import type { Drawable } from '../render/painter.js';
import { GRADIENT } from '../styles/gradient-type.js';
import { contour } from './contour.js';
import { blendFields, fieldOf, meltFields } from './distance-field.js';
import { type Form, outlinesOf } from './form.js';
import { glassDrawing } from './glass-drawing.js';

/** A form with its outlines worked out. */
interface Pane {
  readonly weights: readonly number[];
  readonly outlines: readonly Outline[];
  readonly bounds: Rect;
  readonly tint: Form['tint'];
}

export function toPane(form: Form): Pane {
  const outlines = outlinesOf(form);
  return {
    outlines,
    weights: form.shapes.map(({ weight }) => weight),
    bounds: outlines.map(outlineBounds).reduce(union),
    tint: form.tint,
  };
}

/** Panes begin to pull at each other at this many times the spacing, and touch at the spacing itself. */
const PULL = 1.25;

/** Groups the panes that are near enough to pull at each other. */
function clusters(panes: readonly Pane[], spacing: number): Pane[][] {
  let groups: Pane[][] = [];
  for (const pane of panes) {
    const near = groups.filter((group) =>
      group.some(({ bounds }) => overlaps(bounds, outset(pane.bounds, PULL * spacing))),
    );
    groups = [...groups.filter((group) => !near.includes(group)), [...near.flat(), pane]];
  }
  return groups;
}

const TINT_STOPS = 24;

/** Panes of different tints flow into each other along the cluster's longer side. */
function tintOf(panes: readonly Pane[], frame: Rect): Paint {
  if (panes.every(({ tint }) => sameVector(tint, panes[0].tint))) return solid(colorFromVector(panes[0].tint));
  const [start, length] = frame.width >= frame.height ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const stops = Array.from({ length: TINT_STOPS + 1 }, (_, index) => {
    const location = index / TINT_STOPS;
    const at = frame[start] + location * frame[length];
    // A pane's say is nearly even across it, and falls off quickly past its edge.
    const weights = panes.map(({ bounds }) => 1 / (1 + ((2 * (at - bounds[start])) / bounds[length] - 1) ** 8));
    const total = weights.reduce((sum, weight) => sum + weight);
    const color = panes[0].tint.map(
      (_, part) => panes.reduce((sum, { tint }, one) => sum + tint[part] * weights[one], 0) / total,
    );
    return { location, color: colorFromVector(color) };
  });
  const geometry = start === 'x' ? [0, 0, 1, 0] : [0, 0, 0, 1];
  return { kind: 'linear', type: GRADIENT, space: 'device', geometry, stops };
}

function outlineOf(panes: readonly Pane[], bounds: Rect, spacing: number): Outline {
  if (panes.length === 1 && panes[0].outlines.length === 1) return panes[0].outlines[0];
  const fields = panes.map(({ outlines, weights }) =>
    blendFields(
      outlines.map((outline) => fieldOf(outline, 3 * spacing + 4)),
      weights,
    ),
  );
  const corners = panes.map(({ outlines }) =>
    outlines.flatMap((outline) => flattenOutline(outline, 0.1)).flatMap(({ points }) => points),
  );
  const reachOf = (from: number, to: number): number => {
    let nearest = Infinity;
    for (let at = 0; at < corners[from].length; at += 2)
      nearest = Math.min(nearest, fields[to](corners[from][at], corners[from][at + 1])[0]);
    return nearest;
  };
  const melted = fields.reduce((all, field, index) => {
    const gap = Math.min(
      ...fields.slice(0, index).flatMap((_, other) => [reachOf(index, other), reachOf(other, index)]),
    );
    return meltFields(all, field, clamp((PULL * spacing - gap) / (PULL - 1), 0, spacing));
  });
  return contour(melted, outset(bounds, spacing));
}

/** Draws panes as glass, those nearer than `spacing` as one outline. */
export function melt(panes: readonly Pane[], spacing: number): Drawable {
  const groups = clusters(
    panes.filter(({ bounds }) => !isEmpty(bounds)),
    spacing,
  );
  return together(
    groups.map((group) => {
      const frame = group.map(({ bounds }) => bounds).reduce(union);
      return glassDrawing(
        transformOutline(outlineOf(group, frame, spacing), translation(-frame.x, -frame.y)),
        frame,
        tintOf(group, frame),
      );
    }),
  );
}
