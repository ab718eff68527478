import type { Row, Stats } from '../../model/protocol.js';
import { watch } from '../cell.js';
import { figure, h } from '../dom.js';
import { display, reported } from '../state.js';

const READINGS: Readonly<Record<string, (stats: Stats) => string>> = {
  'Bodies run': ({ bodies }) => String(bodies),
  'Views measured': ({ measured }) => String(measured),
  'Items drawn': ({ drawn }) => String(drawn),
  Repainted: ({ paintedShare }) => `${figure(100 * paintedShare, 1)}%`,
  'Frame time': ({ cost }) => `${cost.toFixed(1)} ms`,
};

function frameText({ frame }: Row): string {
  if (!frame) return '';
  const [x, y, width, height] = [frame.x, frame.y, frame.width, frame.height].map((value) => figure(value, 1));
  return `${width} × ${height} at ${x}, ${y}`;
}

/** Pointing at a row outlines its view in the scene, and pressing it keeps the outline. */
function viewTree(): HTMLElement {
  const list = h('div', { class: 'tree', role: 'group', 'aria-label': 'View tree' });
  let kept: string | null = null;
  let [structure, frames] = ['', [] as HTMLElement[]];
  const highlight = (key: string | null): void => {
    display.highlighted.value = key ?? kept;
  };
  const rowFor = ({ key, depth, name, detail, isOwn, modifiers }: Row, index: number): HTMLElement => {
    const onclick = (): void => {
      kept = kept === key ? null : key;
      for (const other of list.children) other.ariaPressed = String(other === row && kept === key);
      highlight(null);
    };
    const row = h(
      'button',
      { type: 'button', style: `--depth:${depth}`, 'aria-pressed': String(key === kept), onclick },
      h('b', { class: isOwn ? 'call' : undefined }, name),
      detail && h('span', { class: 'string' }, `“${detail}”`),
      h('span', { class: 'modifiers' }, modifiers.join('')),
      frames[index],
    );
    row.onpointerenter = (): void => highlight(key);
    return row;
  };
  list.onpointerleave = (): void => highlight(null);
  watch([display.tab, reported.scene], () => {
    [kept, structure] = [null, ''];
    highlight(null);
  });
  // Most frames only move things, and then the rows stay, with the focus and the pointer on them.
  watch([reported.tree], () => {
    const rows = reported.tree.value;
    const next = JSON.stringify(rows.map(({ key, name, detail, modifiers }) => [key, name, detail, modifiers]));
    if (next !== structure) {
      [structure, frames] = [next, rows.map(() => h('span', { class: 'frame' }))];
      list.replaceChildren(...rows.map(rowFor));
    }
    for (const [index, text] of rows.map(frameText).entries())
      if (frames[index].textContent !== text) frames[index].textContent = text;
  });
  return list;
}

export function inspectPanel(): HTMLElement {
  const readings = h('dl', { class: 'readings' });
  watch([reported.stats, display.tab], () => {
    const stats = reported.stats.value;
    if (!stats || display.tab.value !== 'inspect') return;
    const rows = Object.entries(READINGS).map(([name, read]) =>
      h('div', {}, h('dt', {}, name), h('dd', {}, read(stats))),
    );
    readings.replaceChildren(...rows);
  });
  return h('div', { class: 'inspect' }, viewTree(), h('div', { class: 'stats' }, h('h2', {}, 'Last frame'), readings));
}
