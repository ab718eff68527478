/** The variance of three boxes of this width. The third is always odd, which keeps the kernel centred. */
const varianceOf = (box: number): number => (2 * box * box + (box | 1) ** 2 - 3) / 12;

/** Three boxes have a flatter top than a Gaussian, and fit it best when they spread a little less. */
const BEST_FIT = 0.975;
/** A share below this changes no pixel by more than a level or so. */
const LEAST_SHARE = 6 / 255;

/**
 * Canvases imitate a Gaussian with three boxes of a whole width, so their blur grows in jumps and is nothing at
 * all under a sigma of 0.8. A mix of two neighbouring widths grows smoothly. The shares add up to 1.
 */
export function boxesFor(sigma: number): { box: number; share: number }[] {
  const variance = (BEST_FIT * sigma) ** 2;
  let box = 1;
  while (varianceOf(box + 1) <= variance) box++;
  // Whole levels, so that an opaque area stays opaque.
  const wide = Math.round((255 * (variance - varianceOf(box))) / (varianceOf(box + 1) - varianceOf(box))) / 255;
  if (wide < LEAST_SHARE || wide > 1 - LEAST_SHARE) return [{ box: box + Math.round(wide), share: 1 }];
  return [
    { box, share: 1 - wide },
    { box: box + 1, share: wide },
  ];
}

/** The CSS filter that makes a canvas use boxes of this width. */
export const filterFor = (box: number): string =>
  box > 1 ? `blur(${box / (0.75 * Math.sqrt(2 * Math.PI))}px)` : 'none';
