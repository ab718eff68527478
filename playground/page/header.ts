import { ImageDown, Link } from 'lucide';
import { writeLink } from '../model/link.js';
import { watch } from './cell.js';
import { textButton } from './controls/buttons.js';
import { figure, h } from './dom.js';
import { titleOf } from './gallery.js';
import { alertUser, copy } from './notices.js';
import type { Player } from './player.js';
import { saveButtons } from './save/save-buttons.js';
import { scenePicker } from './scene-list.js';
import { transport, work } from './state.js';
import { themeSwitch } from './theme.js';
import { currentSketch } from './workspace.js';

async function copyLink(): Promise<void> {
  const opened = work.opened.value;
  if (!opened) return;
  const sketch = currentSketch(opened);
  const link = writeLink(sketch).then((fragment) => new URL(`#${fragment}`, location.href).href);
  try {
    await copy(link, 'Link');
    if (sketch.missing) alertUser(`A link holds 1 MB, so this one is without ${sketch.missing.join(', ')}.`);
  } catch (error) {
    alertUser((error as Error).message);
  }
}

async function downloadFrame(player: Player): Promise<void> {
  const download = `${work.opened.value?.name}-${figure(transport.time.value, 3)}s.png`;
  const png = await player.snapshot();
  if (!png) return alertUser('There is no picture to download.');
  const href = URL.createObjectURL(new Blob([png], { type: 'image/png' }));
  h('a', { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

export function header(player: Player): HTMLElement {
  const title = h('h1');
  const badges = h('span', { class: 'badges' });
  const share = textButton('Copy link', Link, copyLink, 'primary');
  watch([work.opened, work.edits], () => {
    const opened = work.opened.value;
    if (!opened) return;
    share.classList.toggle('primary', opened.origin !== 'file');
    title.textContent = titleOf(opened.name);
    document.title = `${title.textContent} · Kinetree Playground`;
    const labels = [
      { gallery: '', link: 'From a link', file: 'Your file' }[opened.origin],
      Object.keys(work.edits.value).length > 0 ? 'Edited' : '',
    ];
    badges.replaceChildren(...labels.filter(Boolean).map((label) => h('span', { class: 'badge' }, label)));
  });
  const bar = h(
    'header',
    { class: 'bar' },
    h('span', { class: 'brand' }, h('span', { class: 'logo' }), h('b', {}, 'Kinetree'), h('span', {}, 'Playground')),
    title,
    scenePicker(),
    badges,
    themeSwitch(),
    textButton('Download PNG', ImageDown, () => downloadFrame(player)),
    share,
    ...saveButtons(player),
  );
  watch([work.opened], () => bar.classList.toggle('can-save', work.opened.value?.origin === 'file'));
  return bar;
}
