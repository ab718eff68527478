import type { Outline } from '../geometry/outline.js';
import { outset, type Rect, rect, translate, union, ZERO_RECT } from '../geometry/rect.js';
import { mostReach, type Paint, paintKey } from '../paint/paint.js';
import type { Drawable, Painter, TextMotion } from '../render/painter.js';
import { decorationOutline } from './decorations.js';
import type { Run } from './run.js';

const ASCII = /^[ -~]*$/;
const MARKS = /\p{M}+/gu;

/** A box round the glyphs. Italics, accents and fallback fonts overhang, and stacked marks much more so. */
function inkOf({ x, y, width, letters, face, span: { font } }: Run): Rect {
  const marks = letters.match(MARKS)?.reduce((most, stack) => Math.max(most, stack.length), 0) ?? 0;
  const side = face.size * (face.italic || face.family ? 0.5 : 0.2) - Math.min(0, font.spec.spacing) * letters.length;
  const above = face.size * (0.25 + 0.3 * marks);
  return rect(x - side, y + font.rise - font.ascent - above, width + 2 * side, font.ascent + font.descent + 2 * above);
}

/** All that tells one run's look from another's, apart from its size and its paint. */
export function lookOf({ span: { font, decorations } }: Run): string {
  const { family, design, weight, italic, spacing, rise } = font.spec;
  const lines = decorations?.map((line) => line && line.pattern + (line.paint && paintKey(line.paint)));
  return `${[family, design, weight, italic, spacing, rise, lines]}`;
}

/** What a spaced or decorated run is drawn as. It is worked out when the run first shows. */
const details = new WeakMap<Run, { readonly glyphs: readonly Run[]; readonly outlines: readonly Outline[] }>();

/** @onlyWith underline strikethrough kerning tracking */
function drawInDetail(painter: Painter, run: Run, frame: Rect, paint: Paint, motion?: TextMotion): void {
  const { font, decorations } = run.span;
  let detail = details.get(run);
  if (!detail) {
    // Not every canvas has `letterSpacing`, so each glyph is placed here.
    const glyphs = font.spec.spacing ? run.glyphs() : [run];
    const outlines = (decorations ?? []).map(
      (line, kind) => line && decorationOutline(run, glyphs, line.pattern, kind > 0),
    );
    detail = { glyphs, outlines: outlines as Outline[] };
    details.set(run, detail);
  }
  for (const glyph of detail.glyphs) painter.text(glyph, frame, paint, motion);
  detail.outlines.forEach((outline, kind) => {
    if (outline) painter.fill(outline, frame, decorations?.[kind]?.paint ?? paint, false);
  });
}

/** Runs of text in a frame, each in the paint of its part. */
export class TextDrawing implements Drawable {
  readonly bounds: Rect;
  /** What stays the same while the text moves. */
  private readonly ink: Rect = ZERO_RECT;
  private runsKey: string | undefined;

  /** `before` is the text's previous drawing, whose work is reused if it has the same runs. */
  constructor(
    private readonly runs: readonly Run[],
    private readonly frame: Rect,
    private readonly paints: readonly Paint[],
    private readonly motion?: TextMotion,
    before?: Drawable,
  ) {
    if (before instanceof TextDrawing && before.runs === runs) {
      this.ink = before.ink;
      this.runsKey = before.runsKey;
    } else for (const run of runs) this.ink = union(this.ink, inkOf(run));
    this.bounds = outset(translate(this.ink, frame.x, frame.y), paints.reduce(mostReach, 0));
  }

  /** Unaccented text in a system font stays within its line, which spares its neighbours a repaint and its card a clip. */
  get tightBounds(): Rect {
    const { runs, bounds, frame, paints } = this;
    const { letters, face, y, span } = runs[0] ?? {};
    if (runs.length !== 1 || face.family || span.decorations || paints[0].kind === 'custom' || !ASCII.test(letters))
      return bounds;
    return rect(bounds.x, frame.y + y - 0.9 * face.size, bounds.width, 1.22 * face.size);
  }

  get key(): string {
    const { runs, frame, paints } = this;
    const span = paints.some(({ kind }) => kind !== 'color') ? `${frame.width},${frame.height}` : '';
    this.runsKey ??= JSON.stringify(
      runs.map((run) => [run.text, run.span.font.key, lookOf(run), run.x, run.y, run.span.part]),
    );
    return `${this.motion?.isMoving}${this.runsKey}${paints.map(paintKey)}${span}`;
  }

  draw(painter: Painter): void {
    const { runs, frame, paints, motion } = this;
    const visible = runs.length > 8 ? translate(painter.visible, -frame.x, -frame.y) : null;
    for (const run of runs) {
      const { font, part, decorations } = run.span;
      if (visible && !mayShow(run, visible)) continue;
      const paint = paints[Math.min(part, paints.length - 1)];
      if (decorations || font.spec.spacing) drawInDetail(painter, run, frame, paint, motion);
      else painter.text(run, frame, paint, motion);
    }
  }
}

function mayShow({ x, y, width, face }: Run, visible: Rect): boolean {
  const reach = 4 * face.size;
  const [left, top] = [x - visible.x, y - visible.y];
  return (
    top > -reach && top < visible.height + reach && left + Math.abs(width) > -reach && left < visible.width + reach
  );
}
