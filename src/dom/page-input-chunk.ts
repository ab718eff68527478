// Bundlers warn of a module that is imported both up front and on demand, so this one stands between.
export { MirrorInput } from './mirror-input.js';
export { sendWheel } from './wheel-input.js';
