const COLORS = ['#ff5f6d', '#ffa940', '#ff4fa3', '#8a5cff', '#2aa7ff', '#19cfa5'];
const [WIDTH, HEIGHT] = [720, 240];

/** The URL of an image of slanting, wavy ribbons, whose left edge continues its right. */
export function ribbonsURL(): string {
  const step = WIDTH / COLORS.length / 2;
  const ribbons = Array.from({ length: COLORS.length * 2 + 4 }, (_, index) => {
    const x = (index - 2) * step;
    const edge = `M${x + 100} 0C${x + 20} 70 ${x + 100} 150 ${x} ${HEIGHT}`;
    return `<path d="${edge}H${WIDTH + 200}V0Z" fill="${COLORS[index % COLORS.length]}"/>`;
  });
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">${ribbons.join('')}</svg>`;
  return `data:image/svg+xml;base64,${btoa(svg)}`;
}
