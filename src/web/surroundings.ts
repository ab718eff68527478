import type { Rect } from '../geometry/rect.js';
import type { Viewport } from '../stage/host.js';

export type Realm = Window & typeof globalThis;

/** The window that a canvas is in, which in an iframe or a pop-out is not the one that runs this code. */
export const windowOf = (canvas: HTMLCanvasElement | OffscreenCanvas): Realm =>
  (canvas as Partial<HTMLCanvasElement>).ownerDocument?.defaultView ?? (globalThis as Realm);

export const isRendered = (canvas: HTMLCanvasElement): boolean => canvas.getClientRects().length > 0;

/** The canvas's content box, from its padding edge and before any CSS transform. */
export function contentBox(canvas: HTMLCanvasElement, style = getComputedStyle(canvas)): Rect {
  const isShown = isRendered(canvas);
  const px = (name: string): number => Number.parseFloat(style.getPropertyValue(name)) || 0;
  const inner = (size: string, ...sides: string[]): number => {
    const frame =
      style.boxSizing === 'border-box'
        ? sides.reduce((sum, side) => sum + px(`padding-${side}`) + px(`border-${side}-width`), 0)
        : 0;
    return isShown ? Math.max(0, px(size) - frame) : 0;
  };
  return {
    x: px('padding-left'),
    y: px('padding-top'),
    width: inner('width', 'left', 'right'),
    height: inner('height', 'top', 'bottom'),
  };
}

const DARK = '(prefers-color-scheme: dark)';
const CALM = '(prefers-reduced-motion: reduce)';

/** What the page says about a canvas. A worker says nothing, so its canvas keeps its size in pixels. */
export function readSurroundings(
  canvas: HTMLCanvasElement | OffscreenCanvas,
  scale?: number,
): Omit<Viewport, 'background'> {
  const view = windowOf(canvas);
  const matches = (query: string): boolean => view.matchMedia?.(query)?.matches ?? false;
  const isElement = 'style' in canvas;
  const { width, height } = isElement
    ? contentBox(canvas)
    : { width: canvas.width / (scale ?? 1), height: canvas.height / (scale ?? 1) };
  return {
    width,
    height,
    scale: isElement ? view.devicePixelRatio : 1,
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
  const view = windowOf(canvas);
  const document = canvas.ownerDocument;
  for (const query of [DARK, CALM]) view.matchMedia(query)?.addEventListener('change', onChange, { signal });
  // There is no event for the pixel ratio, only a query that stops matching the present one.
  const watchRatio = (): void => {
    const changed = (): void => {
      onChange();
      watchRatio();
    };
    view
      .matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`)
      ?.addEventListener('change', changed, { signal, once: true });
  };
  watchRatio();

  let isOnScreen = true;
  const report = (): void => onShown(isOnScreen && document.visibilityState !== 'hidden');
  const intersections = new view.IntersectionObserver((entries) => {
    isOnScreen = entries[entries.length - 1].isIntersecting;
    report();
    if (canvas.ownerDocument !== document) onChange();
  });
  canvas.addEventListener('pointerenter', () => canvas.ownerDocument !== document && onChange(), { signal });
  for (const observer of [intersections, new view.ResizeObserver(onChange)]) {
    observer.observe(canvas);
    signal.addEventListener('abort', () => observer.disconnect());
  }
  document.addEventListener('visibilitychange', report, { signal });
  report();
}
