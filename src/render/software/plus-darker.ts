import type { Pixels } from './pixels.js';

/** Blends `source` into `target` so that their darknesses add up. */
export function plusDarker({ data: target }: Pixels, { data: source }: Pixels): void {
  for (let at = 0; at < target.length; at += 4) {
    const over = source[at + 3];
    if (over === 0) continue;
    const under = target[at + 3];
    const alpha = Math.min(255, over + under);
    for (let part = at; part < at + 3; part++) {
      target[part] = 255 - (over * (255 - source[part]) + under * (255 - target[part])) / alpha;
    }
    target[at + 3] = alpha;
  }
}
