// A lane for each animation, with a bar for each time that it ran.
import { X } from 'lucide';
import type { Run, Tunable } from '../model/protocol.js';
import { watch } from './cell.js';
import { iconButton } from './controls/buttons.js';
import { figure, h } from './dom.js';
import { NARROW } from './panels.js';
import { display, reported, selectedTunable, showSource, titleOf, transport } from './state.js';

const MOST_ROWS = 4;
const MOST_REPEAT_MARKS = 100;

const { time, length } = transport;

const secondsText = (seconds: number): string => `${figure(seconds)} s`;

function summary({ start, delay, end, repeats, interrupted }: Run): string {
  const passes = repeats && end !== undefined && Math.round((end - start - repeats.first) / repeats.period) + 1;
  return [
    `Began at ${secondsText(start)}`,
    delay > 0 && `waited ${secondsText(delay)}`,
    repeats && `${passes ? `${passes} passes of` : 'repeats every'} ${secondsText(repeats.period)}`,
    end === undefined ? !repeats && 'never ends' : `lasts ${secondsText(end - start - delay)}`,
    interrupted !== undefined && `interrupted at ${secondsText(interrupted)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function bar(run: Run, row: number): HTMLElement {
  const { start, delay, repeats, interrupted } = run;
  const end = Math.min(run.end ?? Infinity, length.value);
  const stretch = (kind: string, from: number, to = from): HTMLElement => {
    const [left, right] = [from, to].map((at) => (100 * (Math.min(at, end) - start)) / (end - start || 1));
    return h('i', { class: kind, style: `left:${left}%;width:${right - left}%` });
  };
  const marks = repeats ? Math.ceil((end - start - repeats.first) / repeats.period - 1e-6) : 0;
  const passEnds = Array.from({ length: marks > MOST_REPEAT_MARKS ? 0 : Math.max(0, marks) }, (_, pass) =>
    stretch('repeat', start + (repeats?.first ?? 0) + pass * (repeats?.period ?? 0)),
  );
  const style = `left:${(100 * start) / length.value}%;width:${(100 * (end - start)) / length.value}%;--row:${row}`;
  return h(
    'span',
    { class: 'run', style, title: summary(run) },
    delay > 0 && stretch('delay', start, start + delay),
    stretch('moving', start + delay, Math.max(start + delay, interrupted ?? end)),
    interrupted !== undefined && stretch('unplayed', Math.max(start + delay, interrupted), end),
    ...passEnds,
    interrupted !== undefined && interrupted < length.value && stretch('cut', interrupted),
  );
}

/** Runs that overlap, as in a stagger, go under each other. */
function track(runs: readonly Run[]): HTMLElement {
  const ends: number[] = [];
  const bars = runs.map((run, index) => {
    const free = ends.findIndex((end) => end <= run.start + 1e-6);
    const row = free >= 0 ? free : ends.length < MOST_ROWS ? ends.length : index % MOST_ROWS;
    ends[row] = run.interrupted ?? run.end ?? Infinity;
    return bar(run, row);
  });
  return h('span', { class: 'track', style: `--rows:${ends.length}` }, ...bars);
}

function open({ name, places: [place] }: Tunable): void {
  [display.selected.value, display.lane.value] = [name, 0];
  if (place) showSource(place.file, place.line);
  // A narrow window shows one panel, and the curve's has a link to the line.
  if (matchMedia(NARROW).matches) display.tab.value = 'tune';
}

function lane(name: string, runs: readonly Run[]): HTMLElement {
  const tunable = reported.tunables.value.find((one) => one.name === name);
  const place = tunable?.places[0];
  const [title, where] = [tunable ? titleOf(tunable) : 'Built in', place ? `${place.file}:${place.line}` : ''];
  const point = (at: string | null) => (): void => {
    display.pointedAt.value = at;
  };
  return h(
    'button',
    {
      ...{ type: 'button', class: 'run-lane', 'data-name': name, 'aria-disabled': !tunable && 'true' },
      ...{ 'aria-label': `Lane of ${title}`, 'aria-description': [where, ...runs.slice(0, 3).map(summary)].join('. ') },
      ...{ onpointerenter: point(name), onpointerleave: point(null), onblur: point(null) },
      onfocus: ({ target }: FocusEvent) => (target as Element).matches(':focus-visible') && point(name)(),
      onclick: () => tunable && open(tunable),
    },
    h('b', { title: tunable ? title : "The library's own animations, and its defaults" }, title),
    track(runs),
    h('span', { class: 'where' }, where),
  );
}

function pickedNote(name: string, count: number): HTMLElement {
  const clear = iconButton('Show all animations', X, () => {
    display.pick.value = null;
  });
  const text = count > 0 ? ['Animations of ', h('b', {}, name)] : [h('b', {}, name), ' has no animation'];
  return h('p', { class: 'picked', role: 'status' }, h('span', {}, ...text), clear);
}

export function timeline(): HTMLElement {
  const lanes = h('div', { class: 'timeline', role: 'group', 'aria-label': 'Timeline' });
  watch([reported.runs, reported.tunables, reported.picked, length], () => {
    const picked = reported.picked.value;
    const runs = reported.runs.value.filter(
      ({ name, start }) => start < length.value && (picked?.animations.includes(name) ?? true),
    );
    const names = [...new Set(runs.map(({ name }) => name))].sort((a, b) => Number(a === '') - Number(b === ''));
    const focused = lanes.querySelector<HTMLElement>(':focus')?.dataset.name;
    const made = names.map((name) =>
      lane(
        name,
        runs.filter((run) => run.name === name),
      ),
    );
    lanes.replaceChildren(picked ? pickedNote(picked.name, names.length) : '', ...made);
    lanes.hidden = lanes.childElementCount === 0;
    made.find(({ dataset }) => dataset.name === focused)?.focus();
  });
  // A lane that is replaced under the pointer hears of no leaving.
  lanes.onpointerleave = (): void => {
    display.pointedAt.value = null;
  };
  watch([reported.runs, reported.tunables, reported.picked, length, display.selected], () => {
    for (const one of lanes.querySelectorAll<HTMLElement>('.run-lane'))
      one.ariaPressed = String(one.dataset.name === selectedTunable()?.name);
  });
  watch([reported.picked], () => {
    const own = reported.picked.value?.animations.filter(Boolean) ?? [];
    if (own.length > 0 && !own.includes(selectedTunable()?.name ?? '')) display.selected.value = own[0];
  });
  const playhead = h('i', { class: 'playhead' });
  watch([time, length], () =>
    playhead.style.setProperty('--at', `${Math.min(100, (100 * time.value) / length.value)}%`),
  );
  return h('div', { class: 'under' }, lanes, playhead);
}
