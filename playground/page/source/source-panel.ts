import { Undo2 } from 'lucide';
import { watch } from '../cell.js';
import { textButton } from '../controls/buttons.js';
import { h } from '../dom.js';
import { display, type Opened, reported, work } from '../state.js';
import type { Editor } from './editor.js';

/** The scene reloads once typing has paused for this many milliseconds. */
const PAUSE = 250;

function connect(create: (onEdit: (source: string) => void) => Editor): void {
  let opened: Opened | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let typed: string | undefined;
  let isReplacing = false;
  const commit = (): void => {
    clearTimeout(timer);
    if (typed !== undefined) work.source.value = typed;
    typed = undefined;
  };
  const editor = create((source) => {
    if (isReplacing) return;
    typed = source;
    clearTimeout(timer);
    timer = setTimeout(commit, PAUSE);
  });
  // The last keystrokes must not be lost to a reload, or to a click on another scene or on Copy link.
  for (const type of ['pagehide', 'focusout']) addEventListener(type, commit);
  watch([work.opened, work.source], () => {
    [typed, isReplacing] = [undefined, true];
    if (work.opened.value?.key === opened?.key) editor.replace(work.source.value);
    else editor.open(work.source.value);
    [opened, isReplacing] = [work.opened.value, false];
  });
  watch([reported.problem, work.opened], () => {
    const { file, line, message = '' } = reported.problem.value ?? {};
    editor.mark(line && file === `${opened?.name}.ts` ? { line, message } : undefined);
  });
}

export function sourcePanel(): HTMLElement {
  const revert = textButton('Revert', Undo2, () => {
    work.source.value = work.opened.value?.source ?? '';
  });
  watch([work.opened, work.source], () => {
    revert.hidden = work.source.value === work.opened.value?.source;
  });
  const element = h('div', { class: 'source' }, revert);
  // The editor is most of the page's code, so it loads when it is first wanted.
  let isWanted = false;
  watch([display.tab], () => {
    if (isWanted || display.tab.value !== 'source') return;
    isWanted = true;
    void import('./editor.js').then(({ createEditor }) => connect((onEdit) => createEditor(element, onEdit)));
  });
  return element;
}
