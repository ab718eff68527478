import { type EnvironmentKey, environmentKey } from '../../tree/environment.js';

/** Lets a navigation link look like a row. */
export const isInListKey: EnvironmentKey<boolean> = /* @__PURE__ */ environmentKey(false);
