import { coordCount, type Outline } from '../../geometry/outline.js';
import { factsOf } from '../outline-facts.js';
import { decimal } from './markup.js';

/** Path data that is true to a two-hundredth of a pixel, at `zoom` pixels to a unit. */
export function pathData(outline: Outline, zoom: number): string {
  const digits = Math.max(2, Math.min(12, 2 + Math.ceil(Math.log10(zoom))));
  const list = (...values: number[]): string => values.map((value) => decimal(value, digits)).join(' ');
  const { bounds, isCircle } = factsOf(outline);
  if (isCircle) {
    // Chromium flattens the cubics of a small circle coarsely. Half turns would magnify the rounding of their ends.
    const radius = bounds.width / 2;
    const [x, y] = [bounds.x + radius, bounds.y + radius];
    const arcTo = (...end: number[]): string => `A${list(radius, radius, 0, 0, 1, ...end)}`;
    return `M${list(x + radius, y)}${arcTo(x, y + radius)}${arcTo(x - radius, y)}${arcTo(x, y - radius)}${arcTo(x + radius, y)}Z`;
  }
  let [data, at] = ['', 0];
  for (const verb of outline.verbs) {
    data += verb + list(...outline.coords.slice(at, at + coordCount(verb)));
    at += coordCount(verb);
  }
  return data;
}
