// Bundlers warn of a module that is imported both up front and on demand, so this one stands between.

export { Grouping } from './grouping.js';
export { FEWEST_TO_INDEX, HitIndex } from './hit-index.js';
