import type { FormatName } from '../job.js';
import { apng } from './apng.js';
import type { Format } from './format.js';
import { gif } from './gif.js';
import { jpeg, png, svg, webp } from './stills.js';
import { mp4, webm } from './video.js';

export const FORMATS: Record<FormatName, Format> = { png, jpeg, webp, svg, apng, gif, mp4, webm };
