import type { OutputKind } from '../job.js';
import { apng } from './apng.js';
import type { Format } from './format.js';
import { gif } from './gif.js';
import { pngFiles } from './png-files.js';
import { mp4, webm } from './video.js';

export const FORMATS: Record<OutputKind, Format> = {
  still: pngFiles,
  sheet: pngFiles,
  sequence: pngFiles,
  apng,
  gif,
  mp4,
  webm,
};
