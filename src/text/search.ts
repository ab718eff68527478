/** How many of `count` candidates pass a test that holds up to some point. A good guess takes two tests. */
export function countPassing(count: number, passes: (index: number) => boolean, guess = -1): number {
  let low = 0;
  let high = count;
  for (let at = guess, step = 1; low < high; step *= 2) {
    if (!(at >= low && at < high)) at = (low + high) >> 1;
    if (passes(at)) {
      low = at + 1;
      at += step;
    } else {
      high = at;
      at -= step;
    }
  }
  return low;
}
