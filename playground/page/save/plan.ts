import { reachedFrom } from '../../../src/cli/play-imports.js';
import type { Change } from '../../../src/cli/play-save.js';
import { type Rewrite, rewrite } from '../../model/source/rewrite.js';
import { vet } from '../../model/source/vetting.js';
import { tuningFor } from '../../model/tuning.js';
import { currentFiles, type Opened, reported, work } from '../state.js';

/** What a save would write. It is worked out in the page, from the source: the frame supplies only numbers. */
export interface Plan extends Omit<Rewrite, 'files'> {
  readonly changes: readonly Change[];
}

/** `isBehind` says that the source has a fault, so the tunables on show are those of an earlier one. */
export function planSave(opened: Opened, isBehind: boolean): Plan {
  const all = currentFiles(opened);
  const edited = reachedFrom(opened.entry, all, opened.surroundings.resolved);
  const tunables = reported.tunables.value;
  const stuck = tunables.filter(({ name }) => tuningFor(work.tunings.value, name));
  const { files, saved, left } = isBehind
    ? { files: edited, saved: [], left: stuck.map(({ label }) => ({ label, reason: 'the source has an error' })) }
    : rewrite(edited, tunables, work.tunings.value);
  if (saved.length > 0 && 'problem' in vet(files))
    throw new Error('The tuned values cannot be written into this source. Use Copy code instead.');
  const changes = Object.entries({ ...all, ...files })
    .map(([path, after]) => ({ path, before: opened.files[path], after }))
    .filter(({ before, after }) => before !== undefined && before !== after);
  return { changes, saved, left };
}
