import type { Job } from '../export/job.js';
import type { Plan } from '../export/plan.js';

/** The first message to a worker. A colour cannot cross between processes, so the background goes as CSS. */
export interface Opening {
  readonly file: string;
  readonly exportName: string;
  readonly job: Job;
  readonly background: string | undefined;
}

/** An opening is answered with the plan, and then each frame's number with its bytes, in order. */
export type Request = Opening | number;

export type Reply = { result: Plan | Uint8Array } | { failure: { message: string; stack: string | undefined } };
