import { TriangleAlert, Undo2 } from 'lucide';
import { reachedFrom } from '../../../src/cli/play-imports.js';
import { Cell, watch } from '../cell.js';
import { textButton } from '../controls/buttons.js';
import { h, icon } from '../dom.js';
import { alertUser } from '../notices.js';
import { conflicts, currentFiles, display, reported, setEdit, showSource, work } from '../state.js';

/** The scene reloads once typing has paused for this many milliseconds. */
const PAUSE = 250;

/** The path of the file on show. */
const shown = new Cell('');

function connect(parent: HTMLElement, { createEditor, withLineEndsOf }: typeof import('./editor.js')): void {
  let [opened, timer] = ['', undefined as ReturnType<typeof setTimeout> | undefined];
  let typed: { key: string | undefined; path: string; base: string; text: string } | undefined;
  let isReplacing = false;
  const commit = (): void => {
    clearTimeout(timer);
    if (typed && typed.key === work.opened.value?.key)
      setEdit(typed.path, { base: typed.base, text: withLineEndsOf(typed.base, typed.text) });
    typed = undefined;
  };
  const editor = createEditor(parent, (text) => {
    if (isReplacing) return;
    const [path, scene] = [shown.value, work.opened.value];
    typed = { key: scene?.key, path, text, base: work.edits.value[path]?.base ?? scene?.files[path] ?? '' };
    clearTimeout(timer);
    timer = setTimeout(commit, PAUSE);
  });
  // The last keystrokes must not be lost to a reload, or to a click on another scene or on Copy link.
  for (const type of ['pagehide', 'focusout']) addEventListener(type, commit);
  watch([work.opened, work.edits, shown], () => {
    const scene = work.opened.value;
    if (!scene) return;
    commit();
    const own = currentFiles(scene)[shown.value];
    const text = own ?? scene.surroundings.packages[shown.value] ?? '';
    const now = `${scene.key} ${shown.value}`;
    isReplacing = true;
    if (now === opened) editor.replace(text);
    else editor.open(text, own === undefined);
    [opened, isReplacing] = [now, false];
  });
  watch([reported.problem, work.opened, shown], () => {
    const { file, line, message = '' } = reported.problem.value ?? {};
    editor.mark(line && file === shown.value ? { line, message } : undefined);
  });
  watch([display.place], () => {
    const line = display.place.value?.line;
    if (line) editor.reveal(line);
  });
}

function filePicker(): HTMLElement {
  const picker: HTMLSelectElement = h('select', { 'aria-label': 'File', onchange: () => showSource(picker.value) });
  watch([work.opened, work.edits, display.place], () => {
    const scene = work.opened.value;
    if (!scene) return;
    const files = currentFiles(scene);
    const wanted = display.place.value?.file ?? '';
    const exists = Object.hasOwn(files, wanted) || Object.hasOwn(scene.surroundings.packages, wanted);
    shown.value = exists ? wanted : scene.entry;
    const reached = Object.keys(reachedFrom(scene.entry, files, scene.surroundings.resolved));
    const paths = [...new Set([...reached, ...Object.keys(work.edits.value), shown.value])];
    picker.replaceChildren(...paths.map((path) => h('option', { selected: path === shown.value }, path)));
    picker.hidden = paths.length < 2;
  });
  return picker;
}

/** Neither version of a file that was changed in both places goes until the user says which. */
function conflictNote(): HTMLElement {
  const note = h('div', { class: 'conflict' });
  watch([work.opened, work.edits], () => {
    const [path] = conflicts();
    note.hidden = !path;
    if (!path) return;
    const choice = (label: string, keepsEdit: boolean): HTMLElement => {
      const onclick = (): void => {
        const base = work.opened.value?.files[path] as string;
        setEdit(path, keepsEdit ? { ...work.edits.value[path], base } : undefined);
        alertUser(undefined);
      };
      return h('button', { type: 'button', class: 'button', onclick }, label);
    };
    const text = h(
      'p',
      { class: 'warning' },
      icon(TriangleAlert),
      `${path} has changed on disk since this edit began.`,
    );
    note.replaceChildren(text, choice('Load the file', false), choice('Keep my edit', true));
  });
  return note;
}

export function sourcePanel(): HTMLElement {
  const picker = filePicker();
  const revert = textButton('Revert', Undo2, () => setEdit(shown.value, undefined));
  watch([work.edits, shown], () => {
    revert.hidden = !Object.hasOwn(work.edits.value, shown.value);
  });
  const code = h('div', { class: 'code' }, h('div', { class: 'actions' }, revert, picker));
  // The editor is most of the page's code, so it loads when it is first wanted.
  let isWanted = false;
  watch([display.tab], () => {
    if (isWanted || display.tab.value !== 'source') return;
    isWanted = true;
    void import('./editor.js').then((module) => connect(code, module));
  });
  return h('div', { class: 'source' }, conflictNote(), code);
}
