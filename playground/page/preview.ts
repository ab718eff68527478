import { CircleAlert, Layers2, MousePointerClick, PaintRoller, SquareDashed } from 'lucide';
import { watch } from './cell.js';
import { toggleButton } from './controls/buttons.js';
import { figure, h, icon } from './dom.js';
import type { Player } from './player.js';
import { display, reported, showSource } from './state.js';

function problemCard(): HTMLElement {
  const card = h('div', { class: 'problem', role: 'alert' });
  watch([reported.problem, display.tab], () => {
    const problem = reported.problem.value;
    card.hidden = !problem;
    if (!problem) return;
    const place = problem.file && `${problem.file}${problem.line ? `:${problem.line}` : ''}`;
    const onclick = (): void => showSource(problem.file ?? '', problem.line);
    card.replaceChildren(
      icon(CircleAlert),
      h('p', {}, problem.message),
      place ? h('button', { type: 'button', title: 'Show the source', onclick }, place) : '',
    );
  });
  return card;
}

/** Lies over the scene while a view is to be picked, so that the press is no input to it. */
function picker(): HTMLElement {
  const cover = h('div', { class: 'picker' });
  let turn = 0;
  cover.onclick = ({ offsetX: x, offsetY: y }): void => {
    display.pick.value = { x, y, turn: ++turn };
    display.isPicking.value = false;
  };
  addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') [display.isPicking.value, display.pick.value] = [false, null];
  });
  watch([display.isPicking], () => {
    cover.hidden = !display.isPicking.value;
  });
  return cover;
}

/** The scene at its own size, or scaled down to fit. */
export function preview({ element: artboard }: Player): HTMLElement {
  const room = h('div', { class: 'room' }, artboard);
  artboard.append(picker());
  const caption = h('span', { class: 'size' });
  const fit = (): void => {
    const scene = reported.scene.value;
    artboard.classList.toggle('empty', !scene);
    caption.textContent = '';
    if (!scene) return;
    const { width, height } = scene;
    const zoom = Math.min(1, room.clientWidth / width || 1, room.clientHeight / height || 1);
    // Whole pixels keep the canvas sharp.
    const [left, top] = [room.clientWidth - width * zoom, room.clientHeight - height * zoom].map((free) => free >> 1);
    artboard.style.cssText = `width:${width}px;height:${height}px;left:${left}px;top:${top}px;--zoom:${zoom}`;
    caption.textContent = `${figure(width)} × ${figure(height)}${zoom < 1 ? ` · ${Math.round(zoom * 100)}%` : ''}`;
  };
  watch([reported.scene], fit);
  new ResizeObserver(fit).observe(room);
  const tools = h(
    'div',
    { class: 'tools', role: 'group', 'aria-label': 'Overlays' },
    toggleButton('Pick a view', MousePointerClick, display.isPicking),
    toggleButton('Onion skin', Layers2, display.onionSkin),
    toggleButton('Layout frames', SquareDashed, display.frames),
    toggleButton('Repainted regions', PaintRoller, display.repaints),
  );
  return h('section', { class: 'preview', 'aria-label': 'Preview' }, room, caption, tools, problemCard());
}
