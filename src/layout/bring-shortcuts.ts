import { SHORTCUTS } from '../render/shortcuts/all.js';
import { shortcuts } from '../render/shortcuts/late.js';
import { hitIndexing } from './container-box.js';
import { FEWEST_TO_INDEX, HitIndex } from './hit-index.js';

const HIT_INDEXING = { FEWEST_TO_INDEX, HitIndex };

/**
 * Called by whatever makes crowds or draws users' shapes, so that a page with any of those is fast from its first frame.
 * Stamps also change a capture's antialiasing, so they must be there before a run of shapes is.
 */
export function bringShortcuts(): void {
  shortcuts.bring(SHORTCUTS);
  hitIndexing.bring(HIT_INDEXING);
}
