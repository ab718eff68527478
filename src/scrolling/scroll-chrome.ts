import { roundedRectOutline } from '../geometry/outline-shapes.js';
import { clamp } from '../geometry/point.js';
import { outset, type Rect, rect, ZERO_RECT } from '../geometry/rect.js';
import { isRightToLeft } from '../layout/settings.js';
import { fadePaint, type Paint } from '../paint/paint.js';
import { together } from '../render/drawings.js';
import { BLANK, Leaf } from '../render/item.js';
import type { Drawable, Stroke } from '../render/painter.js';
import { ShapeDrawing } from '../render/shape-drawing.js';
import { type Appointment, cancel, roundTime } from '../state/timetable.js';
import { LABELS, tintKey } from '../styles/style.js';
import type { Scroller } from './scroller.js';

/** An indicator stays this many seconds after the scrolling, and then takes this many to fade. */
const LINGER = 0.5;
const FADE = 0.25;

const THICKNESS = 3;
const INSET = 3;
const SHORTEST = 36;
const OPACITY = 0.35;

const rounded = (area: Rect, radius: number, paint: Paint, stroke?: Stroke): Drawable =>
  new ShapeDrawing(roundedRectOutline(area, { width: radius, height: radius }, 'circular'), ZERO_RECT, paint, stroke);

/** The bar along one edge of a viewport, within the indicators' margins. Pulling past an end squeezes it. */
function indicator(box: Scroller, frame: Rect, index: number, ink: Paint): Drawable {
  const axis = box.axes[index];
  const { viewport, limit } = axis;
  const [top, leading, bottom, trailing] = box.options.indicatorMargins.map((margin) => margin + INSET);
  const position = axis.positionAt(box.runtime.time);
  const track = Math.max(0, viewport - (index ? top + bottom : leading + trailing));
  const full = Math.max(SHORTEST, (track * viewport) / (viewport + limit));
  const length = Math.min(track, Math.max(2 * THICKNESS, full - Math.abs(position - axis.within(position))));
  const start = clamp(position / limit, 0, 1) * (track - length);
  const { x, y, width, height } = index
    ? rect(frame.width - trailing - THICKNESS, top + start, THICKNESS, length)
    : rect(leading + start, frame.height - bottom - THICKNESS, length, THICKNESS);
  const area = rect(frame.x + (isRightToLeft(box) ? frame.width - x - width : x), frame.y + y, width, height);
  return rounded(area, THICKNESS / 2, fadePaint(ink, OPACITY));
}

const RING: Stroke = { lineWidth: 3, lineCap: 'butt', lineJoin: 'round', miterLimit: 10, dash: [], dashPhase: 0 };

/** What a scroll view draws over its content: its indicators and its focus ring. */
export class ScrollChrome {
  readonly leaf: Leaf = new Leaf();
  private paints!: { ink: Paint; tint: Paint };
  private hasRing = false;
  private fadesAt = -Infinity;
  private alarm: Appointment | null = null;

  constructor(private readonly box: Scroller) {}

  private get hasIndicators(): boolean {
    return this.box.props.showsIndicators && this.box.options.showsIndicators.includes(true);
  }

  private get opacity(): number {
    return this.hasIndicators ? clamp(roundTime(this.fadesAt + FADE - this.box.runtime.time) / FADE, 0, 1) : 0;
  }

  get isFading(): boolean {
    return this.opacity > 0 && this.box.runtime.time >= this.fadesAt;
  }

  update(): void {
    const { box } = this;
    this.paints = { ink: LABELS[0].resolve(box), tint: box.read(tintKey).resolve(box) };
  }

  /** Call it when the user starts or ends a scroll. The stage sleeps until the fade begins. */
  show(): void {
    const { box } = this;
    const { runtime } = box;
    this.release();
    this.fadesAt = roundTime(Math.max(runtime.time, ...box.axes.map(({ restsAt }) => restsAt)) + LINGER);
    if (this.hasIndicators && this.fadesAt < Infinity) this.alarm = runtime.at(this.fadesAt, () => box.tick());
    box.tick();
  }

  setRing(hasRing: boolean): void {
    this.hasRing = hasRing;
    this.box.shownValueChanged();
  }

  present(frame: Rect): void {
    const { box, opacity, paints } = this;
    const parts = box.axes.flatMap((axis, index) =>
      opacity > 0 && axis.limit > 0 && box.options.showsIndicators[index]
        ? indicator(box, frame, index, fadePaint(paints.ink, opacity))
        : [],
    );
    // The ring lies inside the viewport, which often fills the stage.
    if (this.hasRing) parts.push(rounded(outset(frame, -RING.lineWidth / 2), 4, paints.tint, RING));
    if (parts.length > 0) this.leaf.show(together(parts));
    else if (this.leaf.drawing !== BLANK) this.leaf.show(BLANK);
  }

  release(): void {
    cancel(this.alarm);
  }
}
