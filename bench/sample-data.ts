export const COLORS = ['#ff3b30', '#ff9500', '#34c759', '#007aff', '#af52de', '#5ac8fa'];
export const INK = '#1c1c1e';
export const PAPER = '#e5e5ea';

export const colorOf = (index: number): string => COLORS[index % COLORS.length];

/** Numbers from 0 to 1, the same ones in every page. */
export function seededRandom(): () => number {
  let seed = 1;
  return () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed / 2_147_483_647;
  };
}

export const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

export const mix = (from: number, to: number, part: number): number => from + (to - from) * part;
