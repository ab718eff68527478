import { object, optional, record, text } from './read.js';
import { readTuning } from './tuning.js';

/** A scene and what has been done to it: what a link holds, and what the browser saves. */
export const readSketch = object({
  /** A gallery scene's file name without its extension, or that of a user's own file. */
  scene: text(200),
  tunings: record(readTuning),
  /** Only if it differs from the gallery's. */
  source: optional(text()),
  /** The modules that `source` imports, by their path from it. */
  imports: optional(record(text())),
});

export type Sketch = ReturnType<typeof readSketch>;
