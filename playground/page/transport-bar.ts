import { Eraser, Pause, Play, Repeat, SkipBack, StepBack, StepForward } from 'lucide';
import type { Span } from '../model/protocol.js';
import { watch } from './cell.js';
import { iconButton, toggleButton } from './controls/buttons.js';
import { numberField } from './controls/slider.js';
import { ticks } from './controls/ticks.js';
import { figure, h, icon } from './dom.js';
import { rewind, seek, step, togglePlaying } from './playback.js';
import type { Player } from './player.js';
import { reported, transport } from './state.js';
import { timeline } from './timeline.js';

const RATES = [1, 0.5, 0.25, 0.1];
const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

const { time, isPlaying, rate, loops, length } = transport;

function scrubber(): HTMLElement {
  const input = h('input', { type: 'range', min: 0, step: 'any', 'aria-label': 'Scrubber' });
  input.oninput = (): void => seek(Number(input.valueAsNumber.toFixed(3)));
  const marks = h('div', { class: 'marks', 'aria-hidden': 'true' });
  const element = h('div', { class: 'scrubber' }, marks, input);
  const percent = (seconds: number): string => `${Math.min(100, (100 * seconds) / length.value)}%`;
  const span = (kind: string) => (one: Span) =>
    h('i', { class: kind, style: `left:${percent(one.start)};width:${percent(one.end - one.start)}` });
  watch([length, reported.script, reported.input], () =>
    marks.replaceChildren(
      ...ticks(0, length.value * 0.94, 6).map((at) => h('span', { style: `left:${percent(at)}` }, `${figure(at)}s`)),
      ...reported.script.value.map(span('scripted')),
      ...reported.input.value.map(span('recorded')),
    ),
  );
  watch([time, length], () => {
    input.max = String(length.value);
    input.valueAsNumber = time.value;
    input.ariaValueText = `${figure(time.value)} of ${figure(length.value)} seconds`;
    element.style.setProperty('--at', percent(time.value));
  });
  return element;
}

/** Space and the arrows work wherever the focused control has no use for them. */
function listenToKeys(): void {
  addEventListener('keydown', (event) => {
    const target = event.target as HTMLElement;
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (target.closest('select, [contenteditable], input:not([type="range"])')) return;
    if (event.key === ' ' && !target.closest('button, a')) togglePlaying();
    else if (event.key in STEPS && !target.matches('input:not(.scrubber input), [role="tab"]'))
      step(STEPS[event.key] * (event.shiftKey ? 10 : 1));
    else return;
    event.preventDefault();
  });
}

export function transportBar(player: Player): HTMLElement {
  const play = h('button', { type: 'button', class: 'icon-button play', onclick: togglePlaying });
  watch([isPlaying], () => {
    play.title = play.ariaLabel = isPlaying.value ? 'Pause' : 'Play';
    play.replaceChildren(icon(isPlaying.value ? Pause : Play));
  });
  const clock = numberField({ label: 'Time in seconds', least: 0, step: 0.01, digits: 3, onInput: seek });
  clock.element.addEventListener('focus', () => seek(time.value));
  watch([time], () => clock.show(time.value, true));
  const speed = h(
    'select',
    { 'aria-label': 'Playback speed' },
    ...RATES.map((value) => h('option', { value }, `${value}×`)),
  );
  speed.onchange = (): void => {
    rate.value = Number(speed.value);
  };
  const clear = iconButton('Clear recorded input', Eraser, () => {
    player.clearInput();
    rewind();
  });
  watch([reported.input], () => {
    clear.disabled = reported.input.value.length === 0;
  });
  listenToKeys();
  return h(
    'section',
    { class: 'transport', 'aria-label': 'Transport' },
    h(
      'div',
      { class: 'steps' },
      iconButton('Go to start', SkipBack, rewind),
      iconButton('Step back', StepBack, () => step(-1)),
      play,
      iconButton('Step forward', StepForward, () => step(1)),
    ),
    scrubber(),
    h('div', { class: 'settings' }, clock.element, speed, toggleButton('Loop', Repeat, loops), clear),
    timeline(),
  );
}
