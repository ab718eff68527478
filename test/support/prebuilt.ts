import { cpSync } from 'node:fs';
import { resolve } from 'node:path';

/** `.ci/run` sets it, having just built the package. Otherwise the checkout's `dist` may be stale, and tests build their own. */
export const IS_PREBUILT = process.env.KINETREE_PREBUILT === '1';

export const copyPrebuilt = (part: string, target: string): void =>
  cpSync(resolve(import.meta.dirname, '../../dist', part), target, { recursive: true });
