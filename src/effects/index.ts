export {
  AnimatableAngularGradient,
  type AnimatableGradientOptions,
  AnimatableLinearGradient,
  AnimatableRadialGradient,
} from './animatable-gradients.js';
export { ColorSplash, type ColorSplashOptions } from './color-splash.js';
export { FillClear, type FillClearOptions } from './fill-clear.js';
export { FlowText, type FlowTextOptions } from './flow-text.js';
export { type MaskRevealOptions, maskReveal } from './mask-reveal.js';
export { MorphShape, type MorphShapeOptions } from './morph/morph-shape.js';
export { ScrimLoader, type ScrimLoaderOptions } from './scrim-loader.js';
export { type ShimmerOptions, shimmer } from './shimmer.js';
export { type SkeletonOptions, skeleton } from './skeleton.js';
export {
  SkeletonBar,
  type SkeletonBarOptions,
  SkeletonCircle,
  type SkeletonCircleOptions,
  SkeletonText,
  type SkeletonTextOptions,
} from './skeleton-pieces.js';
export { SplashShape, type SplashShapeOptions, type Wipe } from './splash-shape.js';
