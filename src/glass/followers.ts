import type { Box } from '../layout/box.js';
import type { Pipeline } from '../layout/pipeline.js';

/** The boxes of one stage that draw from what panes of glass show, and so present whenever any box does. */
export class Followers {
  readonly boxes = new Set<Box>();

  constructor(pipeline: Pipeline) {
    pipeline.beforePresent.add(() => {
      for (const box of this.boxes) box.shownValueChanged();
    });
  }
}
