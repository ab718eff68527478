// Bundlers warn of a module that is imported both up front and on demand, so this one stands between.
export { buildTimeline } from '../motion/keyframe-timeline.js';
