import { Save, Undo2 } from 'lucide';
import type { Change } from '../../../src/cli/play-save.js';
import { type Tunings, tuningFor } from '../../model/tuning.js';
import { Cell, watch } from '../cell.js';
import { textButton } from '../controls/buttons.js';
import { alertUser, toast } from '../notices.js';
import { writeFiles } from '../own-file.js';
import type { Player } from '../player.js';
import { conflicts, type Edit, type Opened, reported, setEdit, tune, work } from '../state.js';

/** A save that has been made, with the edits and tunings that it took out of the page. */
interface Saved {
  readonly key: string;
  readonly changes: readonly Change[];
  readonly edits: Readonly<Record<string, Edit>>;
  readonly tunings: Tunings;
}

const history = new Cell<readonly Saved[]>([]);

/** A link's code is someone else's, and a page inside another site's could be clicked by a trick. */
const writable = (): Opened | undefined =>
  work.opened.value?.origin === 'file' && top === self ? work.opened.value : undefined;

const pathsOf = (changes: readonly Change[]): string => changes.map(({ path }) => path).join(', ');

function requireOpen(key: string): void {
  if (writable()?.key !== key) throw new Error('Another scene has been opened, so nothing was written.');
}

async function save(player: Player): Promise<void> {
  const [{ planSave, review }] = await Promise.all([import('./review.js'), player.catchUp()]);
  const opened = writable();
  if (!opened || document.querySelector('dialog')) return;
  if (conflicts().length > 0)
    throw new Error(
      `${conflicts().join(', ')} has changed on disk, so nothing was written. Choose a version under Source.`,
    );
  const plan = planSave(opened, player.isBehind);
  const tunings = Object.fromEntries(plan.saved.map((name) => [name, work.tunings.value[name]]));
  const saved = { key: opened.key, changes: plan.changes, edits: work.edits.value, tunings };
  review(plan, async () => {
    requireOpen(saved.key);
    await writeFiles(saved.changes);
    for (const { path } of saved.changes) setEdit(path, undefined);
    for (const name of plan.saved) tune(name, undefined);
    history.value = [...history.value, saved];
    toast(`Saved ${pathsOf(saved.changes)}`);
  });
}

/** Puts the files back, and the edits and tunings into the page again. */
async function undo(player: Player): Promise<void> {
  const saved = history.value.at(-1) as Saved;
  const edited = saved.changes.filter(({ path }) => Object.hasOwn(work.edits.value, path));
  if (edited.length > 0) throw new Error(`${pathsOf(edited)} has been edited since the save. Revert that edit first.`);
  requireOpen(saved.key);
  await writeFiles(saved.changes.map(({ path, before, after }) => ({ path, before: after, after: before })));
  history.value = history.value.slice(0, -1);
  for (const [path, edit] of Object.entries(saved.edits)) setEdit(path, edit);
  toast(`Restored ${pathsOf(saved.changes)}`);
  // The old values count as a change to the source, which drops their tunings, so those go back afterwards.
  await player.catchUp();
  if (writable()?.key === saved.key) work.tunings.value = { ...saved.tunings, ...work.tunings.value };
}

export function saveButtons(player: Player): HTMLElement[] {
  const attempt = (action: typeof save) => (): Promise<void> => {
    alertUser(undefined);
    return action(player).catch((error: Error) => alertUser(error.message));
  };
  const undoButton = textButton('Undo save', Undo2, attempt(undo));
  const saveButton = textButton('Save to file', Save, attempt(save));
  watch([work.opened, work.edits, work.tunings, reported.tunables, history], () => {
    const isTuned = reported.tunables.value.some(({ name }) => tuningFor(work.tunings.value, name));
    saveButton.hidden = !writable();
    saveButton.classList.toggle('primary', isTuned || Object.keys(work.edits.value).length > 0);
    undoButton.hidden = !writable() || history.value.at(-1)?.key !== writable()?.key;
  });
  return [undoButton, saveButton];
}
