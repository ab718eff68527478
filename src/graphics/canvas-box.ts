import { rectOutline } from '../geometry/outline-shapes.js';
import { type Size, sameSize } from '../geometry/point.js';
import { type Rect, rect } from '../geometry/rect.js';
import { translation } from '../geometry/transform.js';
import { DrawingBox } from '../layout/drawing-box.js';
import type { Observer } from '../layout/pipeline.js';
import type { Context, Surface } from '../render/canvas/backend.js';
import { paintRaw } from '../render/canvas/raw.js';
import { affect } from '../render/effect.js';
import { ClipEffect } from '../render/effects/clip.js';
import type { Drawable, Painter } from '../render/painter.js';
import { building } from '../state/scheduler.js';
import { type Reader, type Source, track, unsubscribe } from '../state/state.js';
import type { Node } from '../tree/node.js';
import { DrawnViews } from './drawn-views.js';
import { lend } from './raw-context.js';
import { Recording, transformed } from './recording.js';

export interface CanvasProps {
  /** The user's function. */
  readonly draw: (...parts: never[]) => void;
  /** Calls it, with a graphics context that fills the recording. */
  run(props: CanvasProps, context: Context, size: Size, recording: Recording, views: DrawnViews): void;
}

/**
 * A function that names its graphics context is run after layout, so that the images it draws are waited for. If it
 * left the raw context alone, that recording is the picture. Otherwise it runs whenever its pixels are painted.
 */
export class CanvasBox extends DrawingBox<CanvasProps> implements Reader, Observer {
  sources: Source[] | null = null;
  private recorded: { readonly size: Size; readonly recording: Recording | null } | null = null;
  private built: Drawable | null = null;
  private scratch: Surface | undefined;
  private readonly views: DrawnViews = new DrawnViews(
    this,
    () => this.update(),
    () => {
      this.built = null;
      this.leaf.invalidate();
    },
  );

  private get records(): boolean {
    return this.props.draw.length > 2;
  }

  protected override update(): void {
    this.recorded = null;
    if (this.records) this.pipeline.observers.add(this);
    this.shownValueChanged();
  }

  protected override updateContent(): void {
    this.views.setSymbols(this.element.content);
  }

  override placeContent(): void {
    if (this.records) this.pipeline.observers.add(this);
  }

  observe(): void {
    this.pipeline.observers.delete(this);
    if (this.modelFrame) this.recordingFor(this.modelFrame);
  }

  /** Null if the function draws on the raw context. */
  private recordingFor(size: Size): Recording | null {
    if (this.recorded && sameSize(this.recorded.size, size)) return this.recorded.recording;
    const recording = new Recording();
    let isRaw = false;
    this.scratch ??= this.pipeline.backend.createSurface(1, 1);
    // Setting the width undoes whatever the last run left behind.
    this.scratch.canvas.width = 1;
    this.run(this.scratch.context, size, recording, () => {
      isRaw = true;
    });
    this.built = null;
    this.recorded = { size, recording: isRaw ? null : recording };
    return this.recorded.recording;
  }

  private run(context: Context, { width, height }: Size, recording: Recording, willDraw?: () => void): void {
    const { props, views } = this;
    const draw = (): void => props.run(props, context, { width, height }, recording, views);
    const lent = (): void => lend(context, { environment: this, willDraw }, draw);
    building(() => this.runtime.guard(this, () => track(this, lent)));
    views.sweep();
  }

  protected draw(frame: Rect): Drawable {
    const recording = this.records ? this.recordingFor(frame) : null;
    const draw = (painter: Painter): void => {
      if (!recording) {
        paintRaw(painter, frame, (context, paint) => this.drawRaw(context, frame, paint));
        return;
      }
      this.built ??= recording.build();
      const placed = transformed(translation(frame.x, frame.y), this.built);
      const clipped = affect(new ClipEffect(rectOutline(rect(0, 0, frame.width, frame.height)), frame), placed);
      painter.flatten({ bounds: frame, key: null, mayBlend: this.built.mayBlend, draw: (on) => clipped.draw(on) });
    };
    return { bounds: frame, key: null, draw };
  }

  /** Both contexts draw on one surface, in the order of the calls. */
  private drawRaw(context: Context, size: Size, paint: (content: Drawable) => void): void {
    const recording = new Recording();
    const catchUp = (): void => {
      if (recording.isEmpty) return;
      const content = recording.build();
      recording.clear();
      paint(content);
    };
    // A function of one or two parameters cannot reach the graphics context, so its calls need no watching.
    this.run(context, size, recording, [1, 2].includes(this.props.draw.length) ? undefined : catchUp);
    catchUp();
  }

  override walk(visit: (node: Node) => void): void {
    super.walk(visit);
    for (const node of this.views.nodes) node.walk(visit);
  }

  protected override release(): void {
    super.release();
    unsubscribe(this);
    this.pipeline.observers.delete(this);
    for (const node of this.views.nodes) node.destroy();
  }
}
