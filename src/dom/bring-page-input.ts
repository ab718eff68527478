import { MirrorInput } from './mirror-input.js';
import { pageInput } from './page-input.js';
import { sendWheel } from './wheel-input.js';

const PAGE_INPUT = { MirrorInput, sendWheel };

/** Called by whatever takes keys or the wheel, so that it hears them from its first frame. */
export const bringPageInput = (): void => pageInput.bring(PAGE_INPUT);
