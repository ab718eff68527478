import { toUnitCurve } from '../../model/curve-data.js';
import type { BezierData, CurveData } from '../../model/tuning.js';
import type { Control } from '../controls/control.js';
import { graph, level, path, point, type Range, sample, share, trace, valueAt } from '../controls/graph.js';
import { handle } from '../controls/handle.js';
import { numberField } from '../controls/slider.js';
import { figure, h } from '../dom.js';

const STEP = 0.01;
const FARTHEST = 10;
const USUAL_RANGE: Range = [-0.3, 1.3];
const POINTS = [
  { label: 'Start control point', x: 'x1', y: 'y1', anchor: 0 },
  { label: 'End control point', x: 'x2', y: 'y2', anchor: 1 },
] as const;

const limited = (value: number, least: number, most: number): number =>
  Number(figure(Math.max(least, Math.min(value, most))));

/** The curve in its unit square, with a handle on each control point. A circular curve has none. */
export function bezierEditor(onChange: (curve: BezierData) => void): Control<CurveData> {
  const drawing = graph();
  const area = h('div', { class: 'area' }, drawing);
  let current: BezierData;
  let range = USUAL_RANGE;
  let isGrabbed = false;

  const handles = POINTS.map(({ label, x, y }) => {
    const move = (toX: number, toY: number): void =>
      onChange({ ...current, [x]: limited(toX, 0, 1), [y]: limited(toY, -FARTHEST, FARTHEST) });
    return handle({
      label,
      area,
      onDrag: (place) => move(place.x, valueAt(place.y, range)),
      onNudge: (steps) => move(current[x] + steps.x * STEP, current[y] + steps.y * STEP),
      onGrab(grabbed): void {
        isGrabbed = grabbed;
        editor.show(current);
      },
    });
  });
  const fields = (['x1', 'y1', 'x2', 'y2'] as const).map((name) => {
    const [least, most] = name.startsWith('x') ? [0, 1] : [-FARTHEST, FARTHEST];
    const onInput = (value: number): void => onChange({ ...current, [name]: value });
    return { name, ...numberField({ label: name, least, most, step: STEP, onInput }) };
  });
  area.append(...handles.map(({ element }) => element));
  const row = h('div', { class: 'fields' }, ...fields.map(({ name, element }) => h('label', {}, name, element)));

  const editor: Control<CurveData> = {
    element: h('div', { class: 'bezier' }, h('div', { class: 'well' }, area), row),
    show(curve): void {
      const isBezier = curve.kind === 'bezier';
      for (const element of [row, ...handles.map((one) => one.element)]) element.hidden = !isBezier;
      // The scale must not change under a handle that is being dragged.
      if (isBezier && !isGrabbed)
        range = [Math.min(USUAL_RANGE[0], curve.y1, curve.y2), Math.max(USUAL_RANGE[1], curve.y1, curve.y2)];
      const at = (x: number, y: number): string => point(x, share(y, range));
      const unit = toUnitCurve(curve);
      drawing.replaceChildren(
        path('square', `M${at(0, 0)}L${at(1, 0)}L${at(1, 1)}L${at(0, 1)}Z`),
        level('grid', share(0.5, range)),
        path('grid', [0.25, 0.5, 0.75].map((x) => `M${at(x, 0)}L${at(x, 1)}`).join('')),
        path('guide', `M${at(0, 0)}L${at(1, 1)}`),
        path(
          'line bold',
          trace(
            sample((x) => unit.value(x), 1),
            range,
          ),
        ),
      );
      if (!isBezier) return;
      current = curve;
      for (const [index, { x, y, anchor }] of POINTS.entries()) {
        drawing.append(
          path('arm', `M${at(anchor, anchor)}L${at(curve[x], curve[y])}`),
          path('end', `M${at(anchor, anchor)}h0`),
        );
        handles[index].show({ x: curve[x], y: share(curve[y], range), text: `x ${curve[x]}, y ${curve[y]}` });
      }
      for (const field of fields) field.show(curve[field.name]);
    },
  };
  return editor;
}
