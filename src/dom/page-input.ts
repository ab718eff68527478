import { LateModule } from '../loading/late-module.js';

/** Hands a stage the page's keys, focus and wheel. It is sent for only where a modifier alone makes a view take keys. */
export const pageInput: LateModule<typeof import('./page-input-chunk.js')> = new LateModule(
  () => import('./page-input-chunk.js'),
);
