import { LateModule } from '../loading/late-module.js';

/** Fewer boxes than this are not worth sending for the code. */
const CROWD = 48;

/** What only saves time among many boxes. It comes with the shortcuts of drawing, or else is sent for. */
export const crowds: LateModule<typeof import('./crowds-chunk.js')> = new LateModule(() => import('./crowds-chunk.js'));

export const crowdCodeFor = (count: number): typeof crowds.code => (count >= CROWD ? crowds.get() : crowds.code);
