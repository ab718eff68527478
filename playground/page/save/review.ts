import { Save, TriangleAlert } from 'lucide';
import type { Change } from '../../../src/cli/play-save.js';
import { type DiffLine, diffLines } from '../../model/source/lines.js';
import { textButton } from '../controls/buttons.js';
import { h, icon } from '../dom.js';
import type { Plan } from './plan.js';

export { planSave } from './plan.js';

const CONTEXT = 2;
const TAGS = { same: 'span', removed: 'del', added: 'ins' } as const;

function changeView({ path, before, after }: Change): HTMLElement {
  const lines = diffLines(before, after);
  const isShown = (index: number): boolean =>
    lines.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1).some(({ kind }) => kind !== 'same');
  const row = ({ kind, number, text }: DiffLine): HTMLElement => h(TAGS[kind], { 'data-line': number }, text);
  const rows = lines.flatMap((line, index) =>
    isShown(index) ? row(line) : index > 0 && isShown(index - 1) ? h('hr') : [],
  );
  return h('section', {}, h('h3', {}, path), h('pre', { class: 'diff', tabindex: 0 }, ...rows));
}

const warning = (text: string): HTMLElement => h('p', { class: 'warning' }, icon(TriangleAlert), text);

/** Shows what a save would change. `write` runs only on a press of its button, and what it throws is shown. */
export function review({ changes, left }: Plan, write: () => Promise<void>): void {
  const refusal = h('div', { role: 'alert' });
  const confirm = textButton(
    `Write ${changes.length === 1 ? changes[0].path : `${changes.length} files`}`,
    Save,
    async () => {
      confirm.disabled = true;
      await write().then(
        () => dialog.close(),
        (error: Error) => refusal.replaceChildren(warning(error.message)),
      );
    },
    'primary',
  );
  const cancel = h(
    'button',
    { type: 'button', class: 'button', autofocus: true, onclick: () => dialog.close() },
    'Cancel',
  );
  const dialog: HTMLDialogElement = h(
    'dialog',
    { class: 'review', 'aria-label': 'Save to file', onclose: () => dialog.remove() },
    h('h2', {}, changes.length > 0 ? 'Save these changes?' : 'There is nothing to write'),
    h(
      'div',
      { class: 'scroller' },
      ...left.map(({ label, reason }) => warning(`“${label}” is not saved, and stays tuned here: ${reason}.`)),
      ...changes.map(changeView),
    ),
    refusal,
    h('footer', {}, cancel, changes.length > 0 && confirm),
  );
  document.body.append(dialog);
  dialog.showModal();
}
