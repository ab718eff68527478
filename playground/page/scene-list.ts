import { watch } from './cell.js';
import { h } from './dom.js';
import { SCENE_NAMES, titleOf } from './gallery.js';
import { ownFile } from './own-file.js';
import { work } from './state.js';

/** Each choice's address after `#`, and its title. The user's own file has the bare address. */
const choices = (): [string, string][] => [
  ...(ownFile.value ? [['', `${titleOf(ownFile.value.name)} (your file)`] satisfies [string, string]] : []),
  ...SCENE_NAMES.map((name): [string, string] => [name, titleOf(name)]),
];

function current(): string | undefined {
  const opened = work.opened.value;
  return opened && { gallery: opened.name, file: '', link: undefined }[opened.origin];
}

export function sceneList(): HTMLElement {
  const list = h('ul');
  watch([ownFile], () =>
    list.replaceChildren(...choices().map(([name, title]) => h('li', {}, h('a', { href: `#${name}` }, title)))),
  );
  watch([ownFile, work.opened], () => {
    for (const link of list.querySelectorAll('a')) {
      link.ariaCurrent = link.getAttribute('href') === `#${current()}` ? 'page' : null;
      if (link.ariaCurrent) link.scrollIntoView({ block: 'nearest' });
    }
  });
  return h('nav', { class: 'scenes', 'aria-label': 'Scenes' }, h('h2', {}, 'Scenes'), list);
}

/** Stands in for the list where the window is narrow. */
export function scenePicker(): HTMLElement {
  const picker = h('select', { class: 'scene-picker', 'aria-label': 'Scene' });
  picker.onchange = (): void => {
    location.hash = picker.value;
  };
  watch([ownFile, work.opened], () => {
    const linked = h('option', { disabled: true, selected: true }, `${titleOf(work.opened.value?.name ?? '')} (link)`);
    picker.replaceChildren(
      current() === undefined ? linked : '',
      ...choices().map(([value, title]) => h('option', { value, selected: value === current() }, title)),
    );
  });
  return picker;
}
