import type { Pixels } from './pixels.js';

/** Blends `source` into `target` by SwiftUI's soft light, (1 − 2s)·b² + 2s·b, where a canvas has CSS's. */
export function softLight({ data: target }: Pixels, { data: source }: Pixels): void {
  for (let at = 0; at < target.length; at += 4) {
    const over = source[at + 3] / 255;
    if (over === 0) continue;
    const under = target[at + 3] / 255;
    const alpha = over + under - over * under;
    for (let part = at; part < at + 3; part++) {
      const s = source[part] / 255;
      const b = target[part] / 255;
      const lit = b + over * (2 * s - 1) * b * (1 - b);
      target[part] = (255 * (under * lit + (1 - under) * over * s)) / alpha;
    }
    target[at + 3] = 255 * alpha;
  }
}
