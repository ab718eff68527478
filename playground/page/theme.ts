import { Moon, Sun } from 'lucide';
import { watch } from './cell.js';
import { h, icon } from './dom.js';
import { display } from './state.js';
import { load, store } from './storage.js';

/** Switches the page and the scene between light and dark. Until it is used, both follow the system. */
export function themeSwitch(): HTMLElement {
  const { colorScheme } = display;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const follow = (): void => {
    const isDark = (load('theme') ?? (system.matches ? 'dark' : 'light')) === 'dark';
    colorScheme.value = isDark ? 'dark' : 'light';
  };
  follow();
  system.addEventListener('change', follow);
  const onclick = (): void => {
    const isDark = colorScheme.value === 'light';
    colorScheme.value = isDark ? 'dark' : 'light';
    store('theme', isDark === system.matches ? undefined : colorScheme.value);
  };
  const button = h('button', { type: 'button', class: 'icon-button', onclick });
  watch([colorScheme], () => {
    const isDark = colorScheme.value === 'dark';
    document.documentElement.dataset.theme = colorScheme.value;
    button.title = button.ariaLabel = isDark ? 'Switch to light' : 'Switch to dark';
    button.replaceChildren(icon(isDark ? Sun : Moon));
  });
  return button;
}
