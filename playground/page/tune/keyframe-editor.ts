import { type Lane, moveKeyframe } from '../../model/lanes.js';
import type { KeyframesTuning } from '../../model/tuning.js';
import type { Control } from '../controls/control.js';
import { numberField } from '../controls/slider.js';
import { ticks } from '../controls/ticks.js';
import { figure, h } from '../dom.js';
import { display } from '../state.js';
import { laneEditor } from './lane-editor.js';

interface Keyframes {
  readonly tuning: KeyframesTuning;
  readonly lanes: readonly Lane[];
}

/** Lanes on one time axis, and the numbers of the chosen keyframe. It is made for one arrangement of keyframes. */
export function keyframeEditor(
  lanes: readonly Lane[],
  onChange: (tuning: KeyframesTuning) => void,
): Control<Keyframes> {
  let current: Keyframes;
  let [chosen, span, isGrabbed] = [0, 1, false];
  const laneIndex = (): number => (display.lane.value < lanes.length ? display.lane.value : 0);
  const move = (lane: number, index: number, to: { time?: number; value?: number }): void =>
    onChange(moveKeyframe(current.tuning, current.lanes[lane], index, to));

  const editors = lanes.map((lane, at) =>
    laneEditor(lane, {
      onMove: (index, to) => move(at, index, to),
      onSelect(index): void {
        [display.lane.value, chosen] = [at, index];
        show(current);
      },
      onGrab(grabbed): void {
        isGrabbed = grabbed;
        show(current);
      },
    }),
  );
  const axis = h('div', { class: 'axis', 'aria-hidden': 'true' });
  const kind = h('b');
  const value = numberField({
    label: 'Keyframe value',
    step: 0.01,
    onInput: (to) => move(laneIndex(), chosen, { value: to }),
  });
  const time = numberField({
    ...{ label: 'Keyframe time', least: 0, most: 600, step: 0.01 },
    onInput: (to) => move(laneIndex(), chosen, { time: to }),
  });

  function show(next: Keyframes): void {
    current = next;
    if (!isGrabbed) span = 1.04 * Math.max(0.1, ...next.lanes.map(({ motion }) => motion.span));
    for (const [at, editor] of editors.entries())
      editor.show({ lane: next.lanes[at], span, isGrabbed, selected: at === laneIndex() ? chosen : undefined });
    axis.replaceChildren(
      ...ticks(0, span, 6).map((at) => h('span', { style: `left:${(100 * at) / span}%` }, `${figure(at)}s`)),
    );
    const lane = next.lanes[laneIndex()];
    const keyframe = next.tuning.tracks[lane.track].keyframes[chosen];
    if (!keyframe) return;
    kind.textContent = `${keyframe.kind} ${chosen + 1}`;
    value.show(lane.points[chosen].value);
    time.show(lane.points[chosen].time);
    value.element.disabled = !lane.hasValues;
    time.element.disabled = keyframe.kind === 'move';
  }

  const fields = h(
    'div',
    { class: 'fields' },
    kind,
    h('label', {}, 'value', value.element),
    h('label', {}, 'time', time.element),
  );
  return { element: h('section', {}, ...editors.map(({ element }) => element), axis, fields), show };
}
