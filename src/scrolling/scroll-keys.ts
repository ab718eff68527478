const LINE = 40;
/** A page leaves this share of the viewport in sight. */
const OVERLAP = 0.1;

/** How far a key scrolls along each axis. Paging goes down if the view scrolls that way, and across if not. */
export function keyDistance(key: string, isVertical: boolean, viewport: number): readonly number[] {
  const pages = (count: number): number[] => {
    const distance = count * (1 - OVERLAP) * viewport;
    return isVertical ? [0, distance] : [distance, 0];
  };
  const distances = new Map([
    ['ArrowLeft', [-LINE, 0]],
    ['ArrowRight', [LINE, 0]],
    ['ArrowUp', [0, -LINE]],
    ['ArrowDown', [0, LINE]],
    ['PageUp', pages(-1)],
    ['PageDown', pages(1)],
    [' ', pages(1)],
    ['Home', pages(-Infinity)],
    ['End', pages(Infinity)],
  ]);
  return distances.get(key) ?? [0, 0];
}
