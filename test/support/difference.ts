import type { Pixels } from 'kinetree';

/** How two pictures of one size differ, in premultiplied levels of 255. `over` counts the pixels past `tolerance`. */
export function difference(a: Pixels, b: Pixels, tolerance = 0): { largest: number; mean: number; over: number } {
  if (a.width !== b.width || a.height !== b.height) {
    throw new Error(`The pictures are ${a.width} × ${a.height} and ${b.width} × ${b.height}.`);
  }
  let [largest, sum, over] = [0, 0, 0];
  for (let at = 0; at < a.data.length; at += 4) {
    const [alphaA, alphaB] = [a.data[at + 3], b.data[at + 3]];
    let worst = Math.abs(alphaA - alphaB);
    for (let part = at; part < at + 3; part++) {
      worst = Math.max(worst, Math.abs(a.data[part] * alphaA - b.data[part] * alphaB) / 255);
    }
    largest = Math.max(largest, worst);
    sum += worst;
    if (worst > tolerance) over++;
  }
  return { largest, mean: (4 * sum) / (a.data.length || 1), over };
}
