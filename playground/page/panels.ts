import { Activity, CodeXml, type IconNode, ListTree, SlidersHorizontal } from 'lucide';
import { watch } from './cell.js';
import { h, icon } from './dom.js';
import { inspectPanel } from './inspect/inspect-panel.js';
import { motionPanel } from './motion/motion-panel.js';
import { sourcePanel } from './source/source-panel.js';
import { display, type Tab } from './state.js';
import { tunePanel } from './tune/tune-panel.js';

/** The same width as in `layout.css`. In a wider window the tuning panel is always there, and has no tab. */
export const NARROW = '(max-width: 800px)';

const PANELS: readonly { tab: Tab; title: string; shape: IconNode; make(): HTMLElement }[] = [
  { tab: 'tune', title: 'Tune', shape: SlidersHorizontal, make: tunePanel },
  { tab: 'motion', title: 'Motion', shape: Activity, make: motionPanel },
  { tab: 'source', title: 'Source', shape: CodeXml, make: sourcePanel },
  { tab: 'inspect', title: 'Inspect', shape: ListTree, make: inspectPanel },
];

/** The row of tabs, followed by the panels. */
export function panels(): HTMLElement[] {
  const narrow = matchMedia(NARROW);
  if (narrow.matches) display.tab.value = 'tune';
  const entries = PANELS.map(({ tab, title, shape, make }) => {
    const onclick = (): void => {
      display.tab.value = tab;
    };
    const button = h('button', { type: 'button', role: 'tab', 'aria-controls': tab, onclick }, icon(shape), title);
    return { tab, button, panel: h('section', { id: tab, class: 'panel', 'aria-label': title }, make()) };
  });
  const update = (): void => {
    if (display.tab.value === 'tune' && !narrow.matches) display.tab.value = 'motion';
    document.body.dataset.tab = display.tab.value;
    for (const { tab, button, panel } of entries) {
      const [isShown, isAside] = [tab === display.tab.value, tab === 'tune' && !narrow.matches];
      Object.assign(button, { hidden: isAside, ariaSelected: String(isShown), tabIndex: isShown ? 0 : -1 });
      Object.assign(panel, { hidden: !(isShown || isAside), role: isAside ? null : 'tabpanel' });
    }
  };
  watch([display.tab], update);
  narrow.addEventListener('change', update);

  const onkeydown = ({ key, target }: KeyboardEvent): void => {
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
    const buttons = entries.map(({ button }) => button).filter(({ hidden }) => !hidden);
    const next = buttons.at(
      (buttons.indexOf(target as HTMLButtonElement) + (key === 'ArrowLeft' ? -1 : 1)) % buttons.length,
    );
    next?.click();
    next?.focus();
  };
  const tabs = h('div', { class: 'tabs', role: 'tablist', 'aria-label': 'Panels', onkeydown });
  tabs.append(...entries.map(({ button }) => button));
  return [tabs, ...entries.map(({ panel }) => panel)];
}
