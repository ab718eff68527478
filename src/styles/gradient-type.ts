import { GRADIENT_DRAWER } from '../render/canvas/gradients.js';
import { GRADIENT_ANIMATOR } from './gradient-vector.js';

/** The `type` of a gradient that users make, which brings the code to draw and animate it. */
export const GRADIENT: object = /* @__PURE__ */ Object.assign({}, GRADIENT_DRAWER, GRADIENT_ANIMATOR);
