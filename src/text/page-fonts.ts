import type { Pipeline } from '../layout/pipeline.js';
import type { Typeface } from '../render/painter.js';
import { pageFaces, registered } from './font-registry.js';

const nameOf = (family: string): string => family.replace(/^["']|["']$/g, '').toLowerCase();

/** A stage, in the document or the worker that it is in. */
export interface FontUser {
  readonly fonts: FontFaceSet | undefined;
  readonly pipeline: Pipeline;
  /** Missing in a worker. */
  readonly gauges?: Gauges;
  /** Aborted when the stage leaves. */
  readonly signal: AbortSignal;
  fontsChanged(): void;
}

/**
 * No event tells of a new `@font-face` rule, or of a face that was loaded before it was added. So there is an empty
 * element for each font in use, which has its size from that font.
 */
interface Gauges {
  readonly Observer: typeof ResizeObserver;
  add(styles: Record<string, string>): HTMLElement;
}

/** Lays a stage's text out again when its document, or its worker, gains or loads a face of a family that it uses. */
export class PageFonts {
  private readonly resizes: ResizeObserver | undefined;
  private readonly gauged = new Set<string>();
  /** For each family in use, its faces and whether each had loaded, as they were when text was last measured. */
  private readonly known = new Map<string, unknown[]>();
  private readonly awaited = new WeakSet<FontFace>();

  constructor(private readonly user: FontUser) {
    const { fonts, pipeline, gauges, signal } = user;
    const check = (): void => this.check();
    fonts?.addEventListener('loadingdone', check, { signal });
    this.resizes = gauges && new gauges.Observer(check);
    pipeline.observers.add(this);
    signal.addEventListener('abort', () => {
      pipeline.observers.delete(this);
      this.resizes?.disconnect();
    });
  }

  /** Call it before text is set in a typeface. */
  use(family: string, { weight, italic }: Typeface): void {
    const { gauges } = this.user;
    const name = nameOf(family);
    if (!this.known.has(name)) this.known.set(name, this.stateOf(name));
    const font = `${italic ? 'italic ' : ''}${Math.round(weight / 100) * 100 || 100} 100px "${family}"`;
    if (!gauges || this.gauged.has(font)) return;
    this.gauged.add(font);
    this.resizes?.observe(gauges.add({ font, width: '9ch', height: '9ex' }));
  }

  /** Measuring text starts the loads that it needs, those of subsets too. */
  observe(): void {
    const { fonts, pipeline } = this.user;
    if (fonts?.status !== 'loading') return;
    for (const face of fonts) {
      if (face.status !== 'loading' || this.awaited.has(face) || !this.known.has(nameOf(face.family))) continue;
      this.awaited.add(face);
      pipeline.waitFor(Promise.allSettled([face.loaded]).then(() => this.check()));
    }
  }

  check(): void {
    if (this.user.signal.aborted) return;
    this.observe();
    for (const [name, before] of this.known) {
      const now = this.stateOf(name);
      if (now.length === before.length && now.every((one, at) => one === before[at])) continue;
      this.known.set(name, now);
      registered.count++;
      this.user.fontsChanged();
    }
  }

  /** `registerFont` announces its own faces. */
  private stateOf(name: string): unknown[] {
    return [...(this.user.fonts ?? [])]
      .filter((face) => nameOf(face.family) === name && !pageFaces.has(face))
      .flatMap((face) => [face, face.status === 'loaded']);
  }
}
