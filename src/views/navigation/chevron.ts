import { PathBuilder } from '../shapes/shape.js';
import type { View } from '../view.js';

/** Points forward, and is twice as tall as it is wide. */
export const chevron = (width: number, lineWidth: number): View =>
  new PathBuilder()
    .addLines([
      { x: 0, y: 0 },
      { x: width, y: width },
      { x: 0, y: 2 * width },
    ])
    .stroke({ lineWidth, lineCap: 'round', lineJoin: 'round' })
    .frame({ width, height: 2 * width });
