import { plainElement } from '../dom/inline-style.js';
import type { Typeface } from '../render/painter.js';
import type { Engine } from '../stage/engine.js';
import { pageFaces, registered } from '../text/font-registry.js';

const nameOf = (family: string): string => family.replace(/^["']|["']$/g, '').toLowerCase();

/** Lays a stage's text out again when its document, or its worker, gains or loads a face of a family that it uses. */
export class PageFonts {
  /**
   * No event tells of a new `@font-face` rule, or of a face that was loaded before it was added. So this holds an empty
   * element for each font in use, which has its size from that font.
   */
  readonly gauges: HTMLElement | undefined;
  private readonly fonts: FontFaceSet | undefined;
  private readonly resizes: ResizeObserver | undefined;
  private readonly gauged = new Set<string>();
  /** For each family in use, its faces and whether each had loaded, as they were when text was last measured. */
  private readonly known = new Map<string, unknown[]>();
  private readonly awaited = new WeakSet<FontFace>();

  constructor(
    document: Document | undefined,
    private readonly engine: Engine,
    private readonly signal: AbortSignal,
  ) {
    const { observers } = engine.pipeline;
    const check = (): void => this.check();
    this.fonts = (document ?? (globalThis as { fonts?: FontFaceSet })).fonts;
    this.fonts?.addEventListener('loadingdone', check, { signal });
    this.gauges = document && plainElement(document, 'div');
    this.resizes = document && new (document.defaultView ?? window).ResizeObserver(check);
    observers.add(this);
    signal.addEventListener('abort', () => {
      observers.delete(this);
      this.resizes?.disconnect();
    });
  }

  /** Call it before text is set in a typeface. */
  use({ family, weight, italic }: Typeface): void {
    const { fonts, gauges } = this;
    // An iframe or another window has fonts of its own.
    for (const face of pageFaces) if (!fonts?.has(face)) fonts?.add(face);
    if (!family) return;
    const name = nameOf(family);
    if (!this.known.has(name)) this.known.set(name, this.stateOf(name));
    const font = `${italic ? 'italic ' : ''}${Math.round(weight / 100) * 100 || 100} 100px "${family}"`;
    if (!gauges || this.gauged.has(font)) return;
    this.gauged.add(font);
    const gauge = plainElement(gauges.ownerDocument, 'div', { font, width: '9ch', height: '9ex' });
    this.resizes?.observe(gauges.appendChild(gauge));
  }

  /** Measuring text starts the loads that it needs, those of subsets too. */
  observe(): void {
    if (this.known.size === 0 || this.fonts?.status !== 'loading') return;
    for (const face of this.fonts) {
      if (face.status !== 'loading' || this.awaited.has(face) || !this.known.has(nameOf(face.family))) continue;
      this.awaited.add(face);
      this.engine.pipeline.waitFor(Promise.allSettled([face.loaded]).then(() => this.check()));
    }
  }

  check(): void {
    if (this.signal.aborted) return;
    this.observe();
    for (const [name, before] of this.known) {
      const now = this.stateOf(name);
      if (now.length === before.length && now.every((one, at) => one === before[at])) continue;
      this.known.set(name, now);
      registered.count++;
      this.engine.root.fontsChanged();
    }
  }

  /** `registerFont` announces its own faces. */
  private stateOf(name: string): unknown[] {
    return [...(this.fonts ?? [])]
      .filter((face) => nameOf(face.family) === name && !pageFaces.has(face))
      .flatMap((face) => [face, face.status === 'loaded']);
  }
}
