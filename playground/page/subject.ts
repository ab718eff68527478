import { type Lane, lanesOf } from '../model/lanes.js';
import { animationMotion, type Motion } from '../model/motion.js';
import type { Tunable } from '../model/protocol.js';
import type { AnimationTuning, KeyframesTuning } from '../model/tuning.js';
import { Cell, watch } from './cell.js';
import { display, reported, selectedTunable, tuningOf, work } from './state.js';

/** What the editor, the plots and the code are all about. */
export type Subject = { readonly tunable: Tunable; readonly label: string; readonly motion: Motion } & (
  | { readonly tuning: AnimationTuning; readonly lanes?: undefined }
  | { readonly tuning: KeyframesTuning; readonly lanes: readonly Lane[] }
);

export const subject = new Cell<Subject | undefined>(undefined);
export const pinned = new Cell<Subject | undefined>(undefined);

function subjectOf(tunable: Tunable): Subject | undefined {
  const tuning = tuningOf(tunable);
  if (tuning.kind === 'animation')
    return { tunable, tuning, label: tunable.label, motion: animationMotion(tuning, tunable.samples) };
  if (tuning.kind !== 'keyframes') return undefined;
  const lanes = lanesOf(tuning, tunable.starts);
  const lane: Lane | undefined = lanes[display.lane.value] ?? lanes[0];
  return lane && { tunable, tuning, lanes, label: `${tunable.label} · ${lane.label}`, motion: lane.motion };
}

export function followSelection(): void {
  watch([reported.tunables, work.tunings, display.selected, display.lane], () => {
    const tunable = selectedTunable();
    try {
      subject.value = tunable && subjectOf(tunable);
    } catch {
      // The engine refuses these values in the frame too, and that error is on show.
      subject.value = undefined;
    }
  });
}
