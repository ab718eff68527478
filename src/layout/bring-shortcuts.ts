import { CURVE_SURVEY } from '../render/curve-survey.js';
import { survey } from '../render/outline-facts.js';
import { SHORTCUTS } from '../render/shortcuts/all.js';
import { shortcuts } from '../render/shortcuts/late.js';
import { crowds } from './crowds.js';
import { Grouping } from './grouping.js';
import { FEWEST_TO_INDEX, HitIndex } from './hit-index.js';

const CROWDS = { FEWEST_TO_INDEX, HitIndex, Grouping };

/**
 * Called by whatever makes crowds or draws users' shapes, so that a page with any of those is fast from its first frame.
 * Shapes also need the survey of curves, and stamps change a capture's antialiasing, so both must be there before them.
 */
export function bringShortcuts(): void {
  if (shortcuts.brought) return;
  shortcuts.bring(SHORTCUTS);
  crowds.bring(CROWDS);
  Object.assign(survey, CURVE_SURVEY);
}
