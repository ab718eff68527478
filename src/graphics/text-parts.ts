import { check } from '../errors/check.js';
import { rule } from '../errors/rules.js';
import type { Point } from '../geometry/point.js';
import { type Rect, rect } from '../geometry/rect.js';
import type { LayoutDirection } from '../layout/settings.js';
import type { Drawable } from '../render/painter.js';
import type { Run } from '../text/run.js';

/** The box of some glyphs by their font's measures, which their ink may overhang. */
export interface TypographicBounds {
  /** The left end of the baseline. */
  readonly origin: Point;
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
  readonly leading: number;
  readonly rect: Rect;
}

/** What `textAttribute` gives. */
export interface AttributeKind<Props> {
  /** @internal */
  readonly id: number;
  /** Only carries the type. */
  readonly props?: Props;
}

/** The least that can be drawn apart: a grapheme, or a word of a script whose letters join. */
export interface TextLayoutSlice {
  readonly typographicBounds: TypographicBounds;
  /** The offsets in the text's string of what it shows. */
  readonly characterIndices: readonly number[];
  /** The props of its `customAttribute` of this kind, or null. */
  attribute<Props>(kind: AttributeKind<Props>): Props | null;
}

/** Glyphs of one style and direction on one line, in the order in which they are read. */
export interface TextLayoutRun extends ReadonlyArray<TextLayoutSlice>, TextLayoutSlice {
  readonly layoutDirection: LayoutDirection;
}

/** The runs of a line, from left to right. */
export interface TextLayoutLine extends ReadonlyArray<TextLayoutRun> {
  readonly origin: Point;
  readonly typographicBounds: TypographicBounds;
}

/** The lines of a text that are not empty. `flat()` gives all their runs, and `flat(2)` all their glyphs. */
export interface TextLayout extends ReadonlyArray<TextLayoutLine> {
  readonly isTruncated: boolean;
}

export type TextLayoutPart = TextLayoutLine | TextLayoutRun | TextLayoutSlice;

/** Draws runs in their own paints. With `isFree`, never on the pixel grid. */
export type DrawRuns = (runs: readonly Run[], isFree: boolean) => Drawable;

/** How each part that users' code has been handed is drawn. */
export const partDrawings: WeakMap<object, (isFree: boolean) => Drawable> = /* @__PURE__ */ new WeakMap();

const kindRule = /* @__PURE__ */ rule(
  'what textAttribute() gave',
  (kind) => typeof kind === 'function' && 'id' in kind,
);

const baselineOf = ({ y, span }: Run): number => y + span.font.rise;

function boundsOf(runs: readonly Run[]): TypographicBounds {
  const most = (side: 'ascent' | 'descent' | 'leading'): number =>
    runs.reduce((length, { span }) => Math.max(length, span.font[side]), -Infinity);
  const [first, last] = [runs[0], runs[runs.length - 1]];
  const origin = { x: first.x - first.inset, y: baselineOf(first) };
  const [width, ascent, descent] = [last.x - last.inset + last.width - origin.x, most('ascent'), most('descent')];
  const box = rect(origin.x, origin.y - ascent, width, ascent + descent);
  return { origin, width, ascent, descent, leading: most('leading'), rect: box };
}

const sliceOf = (run: Run): TextLayoutSlice => ({
  typographicBounds: boundsOf([run]),
  characterIndices: Array.from({ length: run.end - run.start }, (_, index) => run.start + index),
  attribute: <Props>(kind: AttributeKind<Props>) =>
    (run.span.attributes?.[check('run.attribute', 'the kind', kind, kindRule).id] ?? null) as Props | null,
});

/** Placed runs, as a renderer sees them. */
export function layoutOf(runs: readonly Run[], isTruncated: boolean, draw: DrawRuns): TextLayout {
  const drawnAs = <Part extends object>(own: readonly Run[], part: Part): Part => {
    partDrawings.set(part, (isFree) => draw(own, isFree));
    return part;
  };
  const runOf = (run: Run): TextLayoutRun => {
    const slices = run.glyphs().map((glyph) => drawnAs([glyph], sliceOf(glyph)));
    const layoutDirection: LayoutDirection = run.direction?.[1] ? 'rightToLeft' : 'leftToRight';
    return drawnAs([run], Object.assign(slices, sliceOf(run), { layoutDirection }));
  };
  const lineOf = (own: readonly Run[]): TextLayoutLine => {
    const typographicBounds = boundsOf(own);
    return drawnAs(own, Object.assign(own.map(runOf), { typographicBounds, origin: typographicBounds.origin }));
  };
  const lines: Run[][] = [];
  runs.forEach((run, index) => {
    if (index > 0 && Math.abs(baselineOf(run) - baselineOf(runs[index - 1])) < 1e-6) lines[lines.length - 1].push(run);
    else lines.push([run]);
  });
  return Object.assign(lines.map(lineOf), { isTruncated });
}
