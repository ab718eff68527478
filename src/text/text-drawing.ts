import { type Rect, rect, translate, union, ZERO_RECT } from '../geometry/rect.js';
import { isGradient, type Paint, paintKey } from '../paint/paint.js';
import type { Drawable, Painter } from '../render/painter.js';
import type { PlacedRun } from './text-layout.js';

/** A box round the glyphs. Italics, accents and fallback fonts overhang, and stacked marks much more so. */
function inkOf({ x, y, width, text, font: { face, ascent, descent } }: PlacedRun): Rect {
  const marks = text.match(/\p{M}+/gu)?.reduce((most, stack) => Math.max(most, stack.length), 0) ?? 0;
  const side = face.size * (face.italic || face.family ? 0.5 : 0.2);
  const above = face.size * (0.25 + 0.3 * marks);
  return rect(x - side, y - ascent - above, width + 2 * side, ascent + descent + 2 * above);
}

const summaries = new WeakMap<readonly PlacedRun[], { ink: Rect; key?: string }>();

/** What stays the same while the text moves. */
function summaryOf(runs: readonly PlacedRun[]): { ink: Rect; key?: string } {
  let summary = summaries.get(runs);
  if (!summary) {
    summary = { ink: runs.map(inkOf).reduce(union, ZERO_RECT) };
    summaries.set(runs, summary);
  }
  return summary;
}

/** Runs of text in a frame, each in the paint of its span. */
export class TextDrawing implements Drawable {
  readonly bounds: Rect;

  constructor(
    private readonly runs: readonly PlacedRun[],
    private readonly frame: Rect,
    private readonly paints: readonly Paint[],
    /** Changes whenever a font arrives, since the same name then draws other glyphs. */
    private readonly fontsVersion: number,
  ) {
    this.bounds = translate(summaryOf(runs).ink, frame.x, frame.y);
  }

  get key(): string {
    const { runs, frame, paints } = this;
    const span = paints.some(isGradient) ? `${frame.width},${frame.height}` : '';
    const summary = summaryOf(runs);
    summary.key ??= JSON.stringify(runs.map(({ text, font, x, y, span: index }) => [text, font.key, x, y, index]));
    return `${this.fontsVersion}${summary.key}${paints.map(paintKey)}${span}`;
  }

  draw(painter: Painter): void {
    const { runs, frame, paints } = this;
    const visible = runs.length > 8 ? painter.visible : null;
    for (const run of runs) {
      const reach = 4 * run.font.face.size;
      if (visible && (frame.y + run.y + reach < visible.y || frame.y + run.y - reach > visible.y + visible.height))
        continue;
      painter.text(run.text, run.font.face, run, frame, paints[Math.min(run.span, paints.length - 1)]);
    }
  }
}
