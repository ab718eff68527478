import { base64Url, list, number, object, optional, record, text } from './read.js';
import { readTuning } from './tuning.js';

const size = optional(number(0));

export const readStageChoices = object({
  export: optional(text()),
  width: size,
  height: size,
  duration: size,
  background: optional(text()),
});

/** A scene and what has been done to it: what a link holds, and what the browser saves. */
export const readSketch = object({
  /** A gallery scene's file name without its extension, or that of a user's own file. */
  scene: text(200),
  tunings: record(readTuning),
  /** Only if it differs from the gallery's. */
  source: optional(text()),
  /** The modules that `source` imports, by their path from it. */
  imports: optional(record(text())),
  // The rest came with version 2.
  /** The name of the file that holds `source`, if it is not `<scene>.ts`. */
  entry: optional(text(300)),
  packages: optional(record(text())),
  resolved: optional(record(record(text()))),
  /** In base64url. */
  assets: optional(record(base64Url)),
  aliases: optional(record(text())),
  cwd: optional(text()),
  stage: optional(readStageChoices),
  /** The files and packages that did not fit. */
  missing: optional(list(text(), 10_000)),
});

export type Sketch = ReturnType<typeof readSketch>;
