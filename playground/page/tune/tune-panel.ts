import { RotateCcw } from 'lucide';
import type { Tunable } from '../../model/protocol.js';
import { tidy, tuningFor } from '../../model/tuning.js';
import { watch } from '../cell.js';
import { iconButton } from '../controls/buttons.js';
import { announceChange, type Control } from '../controls/control.js';
import { segmented } from '../controls/segmented.js';
import { slider } from '../controls/slider.js';
import { roundStep } from '../controls/ticks.js';
import { h } from '../dom.js';
import { rewind } from '../playback.js';
import { display, reported, selectedTunable, showSource, titleOf, transport, tune, tuningOf, work } from '../state.js';
import { type Subject, subject } from '../subject.js';
import { animationEditor } from './animation-editor.js';
import { codeExport } from './code-export.js';
import { keyframeEditor } from './keyframe-editor.js';

const isTuned = ({ name }: Tunable): boolean => tuningFor(work.tunings.value, name) !== undefined;

function heading(title: string, resetLabel: string, tunables: () => readonly Tunable[]): HTMLElement {
  const reset = iconButton(resetLabel, RotateCcw, () => {
    for (const { name } of tunables()) tune(name, undefined);
    announceChange(reset);
  });
  watch([work.tunings, reported.tunables, display.selected], () => {
    reset.disabled = !tunables().some(isTuned);
  });
  return h('div', { class: 'heading' }, h('h2', {}, title), reset);
}

/** Where the selected animation is written. */
function placeLink(): HTMLElement {
  const link = h('button', { type: 'button', class: 'place', title: 'Show the source' });
  watch([reported.tunables, display.selected], () => {
    const place = selectedTunable()?.places[0];
    link.hidden = !place;
    link.textContent = `${place?.file}:${place?.line}`;
    link.onclick = (): void => place && showSource(place.file, place.line);
  });
  return link;
}

function curveList(): HTMLElement {
  const list = h('div');
  const section = h(
    'section',
    { class: 'curves' },
    heading('Animation', 'Reset this animation', () => [selectedTunable() ?? []].flat()),
    list,
    placeLink(),
  );
  let chips: Control<string | undefined>;
  let curves: Tunable[] = [];
  watch([reported.tunables], () => {
    curves = reported.tunables.value.filter(({ written }) => written.kind !== 'number');
    const choose = (name: string): void => {
      [display.selected.value, display.lane.value] = [name, 0];
    };
    chips = segmented(
      'Animations',
      curves.map(({ name }) => name),
      choose,
      'chips',
      (name) => titleOf(curves.find((one) => one.name === name) as Tunable),
    );
    list.replaceChildren(chips.element);
    section.hidden = curves.length === 0;
  });
  watch([reported.tunables, display.selected, work.tunings], () => {
    chips.show(selectedTunable()?.name);
    for (const [index, chip] of [...chips.element.children].entries())
      chip.classList.toggle('tuned', isTuned(curves[index]));
  });
  return section;
}

function editorFor({ tunable: { name, isSpring }, lanes }: Subject): Control<Subject> {
  if (lanes) {
    const { element, show } = keyframeEditor(lanes, (tuning) => tune(name, tuning));
    return { element, show: (next) => next.lanes && show(next) };
  }
  const { element, show } = animationEditor((tuning) => tune(name, tuning), isSpring);
  return { element, show: (next) => next.lanes ?? show(next.tuning) };
}

function editorSlot(): HTMLElement {
  const slot = h('div');
  let editor: Control<Subject> | undefined;
  let madeFor: string | undefined;
  watch([subject], () => {
    const next = subject.value;
    const shape = JSON.stringify([next?.tunable.name, next?.lanes?.map(({ label, points }) => [label, points.length])]);
    if (shape !== madeFor) {
      [editor, madeFor] = [next && editorFor(next), shape];
      slot.replaceChildren(editor?.element ?? '');
    }
    if (next) editor?.show(next);
  });
  return slot;
}

function numberSlider({ name, written, ...range }: Tunable): Control<number> {
  const start = written.kind === 'number' ? written.value : 0;
  const reach = tidy(2 * Math.abs(start)) || 1;
  const { min = start < 0 ? -reach : 0, max = Math.max(reach, min + reach), step = roundStep(max - min, 200) } = range;
  const limits = { least: range.min ?? -1e9, most: range.max };
  return slider({
    label: name,
    min,
    max,
    step,
    ...limits,
    digits: 6,
    onInput: (value) => tune(name, { kind: 'number', value }),
  });
}

function numberList(): HTMLElement {
  const numbers = (): Tunable[] => reported.tunables.value.filter(({ written }) => written.kind === 'number');
  const list = h('div', { class: 'numbers' });
  const section = h('section', {}, heading('Numbers', 'Reset the numbers', numbers), list);
  let sliders: Control<number>[] = [];
  watch([reported.tunables], () => {
    sliders = numbers().map(numberSlider);
    list.replaceChildren(...sliders.map(({ element }) => element));
    section.hidden = sliders.length === 0;
  });
  watch([reported.tunables, work.tunings], () => {
    for (const [index, tuning] of numbers().map(tuningOf).entries())
      if (tuning.kind === 'number') sliders[index].show(tuning.value);
  });
  return section;
}

export function tunePanel(): HTMLElement {
  const hint = h('p');
  const empty = h(
    'section',
    { class: 'empty' },
    h('h2', {}, 'Nothing to tune yet'),
    hint,
    h('p', {}, 'For a slider on a plain number, name it:'),
    h('pre', {}, "tunable('gap', 12)"),
  );
  watch([reported.tunables, reported.waiting, reported.scene], () => {
    const names = reported.waiting.value.slice(0, 3).map(({ label }) => `“${label}”`);
    hint.textContent = `An animation appears here once it has run. ${names.length > 0 ? `Use the scene to set off ${names.join(', ')}.` : ''}`;
    empty.hidden = reported.tunables.value.length > 0 || !reported.scene.value;
  });
  // During a drag the scene plays on with the new values. When it ends, the scene starts again.
  const onchange = (): unknown => transport.isPlaying.value && rewind();
  return h(
    'div',
    { class: 'tune' },
    h('div', { class: 'scroller', onchange }, empty, curveList(), editorSlot(), numberList()),
    codeExport(),
  );
}
