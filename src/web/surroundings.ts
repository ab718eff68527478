import type { Viewport } from '../stage/host.js';

export const isRendered = (canvas: HTMLCanvasElement): boolean => canvas.getClientRects().length > 0;

/** The canvas's content box, from its padding edge and before any CSS transform. */
export function contentBox(canvas: HTMLCanvasElement): { x: number; y: number; width: number; height: number } {
  const style = getComputedStyle(canvas);
  const px = (name: string): number => Number.parseFloat(style.getPropertyValue(name)) || 0;
  const inner = (size: string, ...sides: string[]): number => {
    const frame =
      style.boxSizing === 'border-box'
        ? sides.reduce((sum, side) => sum + px(`padding-${side}`) + px(`border-${side}-width`), 0)
        : 0;
    return isRendered(canvas) ? Math.max(0, px(size) - frame) : 0;
  };
  return {
    x: px('padding-left'),
    y: px('padding-top'),
    width: inner('width', 'left', 'right'),
    height: inner('height', 'top', 'bottom'),
  };
}

/**
 * Keeps the number of pixels in the canvas, which the stage sets, from feeding back into its size in the page.
 * Returns a function that undoes it.
 */
export function pinSize(canvas: HTMLCanvasElement, fixed: Partial<Viewport>): () => void {
  const { width = canvas.width, height = canvas.height } = fixed;
  const { style } = canvas;
  const styles: Record<string, string> = { contain: 'size', 'contain-intrinsic-size': `${width}px ${height}px` };
  const { aspectRatio } = getComputedStyle(canvas);
  if (!aspectRatio || aspectRatio.startsWith('auto')) styles['aspect-ratio'] = `${width} / ${height}`;
  const sizes = ['width', 'height'].map((name) => [name, canvas.getAttribute(name)] as const);
  const before = Object.keys(styles).map((name) => [name, style.getPropertyValue(name)]);
  for (const name in styles) style.setProperty(name, styles[name]);
  return () => {
    for (const [name, value] of before) style.setProperty(name, value);
    if (!canvas.getAttribute('style')) canvas.removeAttribute('style');
    for (const [name, value] of sizes) {
      if (value === null) canvas.removeAttribute(name);
      else canvas.setAttribute(name, value);
    }
  };
}

const DARK = '(prefers-color-scheme: dark)';
const CALM = '(prefers-reduced-motion: reduce)';

/** What the page says about a canvas. A worker says nothing, so its canvas keeps its size in pixels. */
export function readSurroundings(
  canvas: HTMLCanvasElement | OffscreenCanvas,
  scale?: number,
): Omit<Viewport, 'background'> {
  const matches = (query: string): boolean => globalThis.matchMedia?.(query).matches ?? false;
  const isElement = 'style' in canvas;
  const { width, height } = isElement
    ? contentBox(canvas)
    : { width: canvas.width / (scale ?? 1), height: canvas.height / (scale ?? 1) };
  return {
    width,
    height,
    scale: isElement ? devicePixelRatio : 1,
    colorScheme: matches(DARK) ? 'dark' : 'light',
    reducedMotion: matches(CALM),
  };
}

/** Calls `onChange` when what `readSurroundings` gives may have changed, and `onShown` as the canvas comes and goes. */
export function watchSurroundings(
  canvas: HTMLCanvasElement,
  signal: AbortSignal,
  onChange: () => void,
  onShown: (isShown: boolean) => void,
): void {
  for (const query of [DARK, CALM]) matchMedia(query).addEventListener('change', onChange, { signal });
  // There is no event for the pixel ratio, only a query that stops matching the present one.
  const watchRatio = (): void => {
    const changed = (): void => {
      onChange();
      watchRatio();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', changed, { signal, once: true });
  };
  watchRatio();

  let isOnScreen = true;
  const report = (): void => onShown(isOnScreen && document.visibilityState !== 'hidden');
  const intersections = new IntersectionObserver((entries) => {
    isOnScreen = entries[entries.length - 1].isIntersecting;
    report();
  });
  for (const observer of [intersections, new ResizeObserver(onChange)]) {
    observer.observe(canvas);
    signal.addEventListener('abort', () => observer.disconnect());
  }
  document.addEventListener('visibilitychange', report, { signal });
  report();
}
