import { Circle, Color, GeometryReader, LinearGradient, Path, shape, type View, ZStack } from 'kinetree';

/** The colours of each landscape: the sky's top and bottom, the sun, then the ridges from far to near. */
const LANDSCAPES = [
  ['#5b4bdb', '#ffa98a', '#fff1c9', '#c8629f', '#7a3f9d', '#35246b'],
  ['#1e8ff0', '#c4f1ff', '#ffffff', '#6cc4dd', '#2a93b8', '#12587f'],
  ['#ff7a59', '#ffe29a', '#fffbe8', '#f29a52', '#d4623b', '#8c3330'],
  ['#16a596', '#e3f9c4', '#fffde6', '#72c98f', '#2f9a77', '#14594f'],
  ['#12143d', '#6a55c9', '#f3efff', '#4b409f', '#2f2a72', '#171642'],
  ['#ee4f9b', '#ffd9cf', '#fff7f0', '#f08bae', '#c2508f', '#712c6b'],
];

const landscape = (index: number): string[] => LANDSCAPES[index % LANDSCAPES.length];
const sunOf = (index: number): { x: number; y: number } => ({ x: 0.28 + ((index * 0.31 + 0.42) % 0.5), y: 0.36 });

/** A rolling ridge in the unit square, as SVG path data. */
function ridge(index: number, depth: number): string {
  const swell = (step: number): number => Math.sin(index * 1.7 + depth * 2.3 + step * 2.2) * (0.09 - depth * 0.015);
  const [a, b, c, d] = [0, 1, 2, 3].map((step) => (0.56 + depth * 0.14 + swell(step)).toFixed(3));
  return `M0 ${a}C.15 ${a} .2 ${b} .35 ${b}S.53 ${c} .68 ${c}S.85 ${d} 1 ${d}V1H0Z`;
}

const Ridge = shape(({ x, y, width, height }, { index, depth }: { index: number; depth: number }) =>
  Path(ridge(index, depth)).applying({ a: width, b: 0, c: 0, d: height, tx: x, ty: y }),
);

/** A landscape made of shapes, which fills the space it is offered. Six sets of colours take turns from index 0. */
export function artwork(index: number): View {
  const [top, bottom, sun, ...ridges] = landscape(index).map((css) => Color(css));
  const { x, y } = sunOf(index);
  return ZStack(
    LinearGradient({ colors: [top, bottom], startPoint: 'top', endPoint: { x: 0.5, y: 0.65 } }),
    GeometryReader(({ size: { width, height } }) =>
      Circle()
        .fill(sun)
        .frame({ width: Math.min(width, height) * 0.24 })
        .position({ x: x * width, y: y * height }),
    ),
    ridges.map((color, depth) => Ridge({ index, depth }).fill(color)),
  );
}

/** The same landscape as the URL of an image, for `Image` and `AsyncImage`. */
export function artworkURL(index: number, { width = 400, height = 300 } = {}): string {
  const [top, bottom, sun, ...ridges] = landscape(index);
  const { x, y } = sunOf(index);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">
    <linearGradient id="sky" x2="0" y2="0.65"><stop stop-color="${top}"/><stop offset="1" stop-color="${bottom}"/></linearGradient>
    <rect width="${width}" height="${height}" fill="url(#sky)"/>
    <circle cx="${x * width}" cy="${y * height}" r="${Math.min(width, height) * 0.12}" fill="${sun}"/>
    <g transform="scale(${width} ${height})">${ridges.map((fill, depth) => `<path d="${ridge(index, depth)}" fill="${fill}"/>`).join('')}</g>
  </svg>`;
  return `data:image/svg+xml;base64,${btoa(svg)}`;
}
