import type { Viewport } from '../stage/host.js';
import { contentBox } from './surroundings.js';

/** What a canvas would inherit from the page and set its text by. Its font's size and family stay, for `em` lengths. */
const TEXT_STYLES = `letter-spacing word-spacing writing-mode text-orientation font-kerning font-variant font-stretch
  font-feature-settings font-variation-settings font-optical-sizing font-size-adjust font-synthesis font-palette
  font-language-override text-rendering text-spacing-trim text-autospace -webkit-font-smoothing`.split(/\s+/);

/**
 * Keeps the page's styles out of a canvas's text, and keeps the number of its pixels, which the stage sets, from
 * feeding back into its size in the page. Returns a function that undoes both.
 */
export function pinStyle(canvas: HTMLCanvasElement, fixed: Partial<Viewport>): () => void {
  const { width = canvas.width, height = canvas.height } = fixed;
  const { style } = canvas;
  const styles: Record<string, string> = { contain: 'size', 'contain-intrinsic-size': `${width}px ${height}px` };
  const { aspectRatio } = getComputedStyle(canvas);
  if (!aspectRatio || aspectRatio.startsWith('auto')) styles['aspect-ratio'] = `${width} / ${height}`;
  const sizes = ['width', 'height'].map((name) => [name, canvas.getAttribute(name)] as const);
  const before = [...Object.keys(styles), ...TEXT_STYLES].map((name) => [name, style.getPropertyValue(name)]);
  const pin = (): void => {
    for (const name in styles) style.setProperty(name, styles[name]);
    for (const name of TEXT_STYLES) style.setProperty(name, 'initial', 'important');
  };
  pin();
  // Firefox zooms an intrinsic size twice.
  const zoom = canvas.currentCSSZoom ?? 1;
  if (zoom !== 1 && Math.abs(contentBox(canvas).width - zoom * width) < 1) {
    styles['contain-intrinsic-size'] = `${width / zoom}px ${height / zoom}px`;
    pin();
  }
  // A framework that is given styles as a string writes the whole attribute.
  const rewrites = new MutationObserver(() => {
    if (!style.contain) pin();
    rewrites.takeRecords();
  });
  rewrites.observe(canvas, { attributeFilter: ['style'] });
  return () => {
    rewrites.disconnect();
    for (const [name, value] of before) style.setProperty(name, value);
    if (!canvas.getAttribute('style')) canvas.removeAttribute('style');
    for (const [name, value] of sizes) {
      if (value === null) canvas.removeAttribute(name);
      else canvas.setAttribute(name, value);
    }
  };
}
