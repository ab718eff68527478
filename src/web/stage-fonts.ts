import { plainElement } from '../dom/inline-style.js';
import type { Typeface } from '../render/painter.js';
import type { Engine } from '../stage/engine.js';
import { familyCode } from '../text/family-code.js';
import { pageFaces } from '../text/font-registry.js';
import type { PageFonts } from '../text/page-fonts.js';

/** Gives a stage's document, or its worker, the registered fonts, and watches the families that it has of its own. */
export class StageFonts {
  /** Holds the elements that `PageFonts` measures. */
  readonly gauges: HTMLElement | undefined;
  watch: PageFonts | undefined;

  constructor(
    private readonly document: Document | undefined,
    private readonly engine: Engine,
    private readonly signal: AbortSignal,
  ) {
    this.gauges = document && plainElement(document, 'div');
  }

  /** Call it before text is set in a typeface. */
  use(face: Typeface): void {
    const { document, engine, signal, gauges } = this;
    const { fonts } = document ?? (globalThis as { fonts?: FontFaceSet });
    // An iframe or another window has fonts of its own.
    for (const one of pageFaces) if (!fonts?.has(one)) fonts?.add(one);
    if (!face.family || !familyCode.PageFonts) return;
    this.watch ??= new familyCode.PageFonts({
      fonts,
      pipeline: engine.pipeline,
      signal,
      gauges: gauges && {
        Observer: (gauges.ownerDocument.defaultView ?? window).ResizeObserver,
        add: (styles) => gauges.appendChild(plainElement(gauges.ownerDocument, 'div', styles)),
      },
      fontsChanged: () => engine.root.fontsChanged(),
    });
    this.watch.use(face.family, face);
  }
}
