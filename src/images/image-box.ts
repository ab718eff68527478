import type { Asset } from '../assets/asset-source.js';
import type { Size } from '../geometry/point.js';
import { isEmpty, type Rect } from '../geometry/rect.js';
import { DrawingBox } from '../layout/drawing-box.js';
import type { Proposal } from '../layout/proposal.js';
import { paintImage } from '../render/canvas/image.js';
import { BLANK } from '../render/item.js';
import { identityKey } from '../render/keys.js';
import type { Bitmap, Drawable, Interpolation } from '../render/painter.js';
import { type AnimatedPaint, assignPaint, shownPaint } from '../styles/animated-paint.js';
import { redactionBar, redactionKey } from '../styles/redaction.js';
import { FOREGROUND } from '../styles/style.js';
import { CanvasSource } from './canvas-source.js';
import { ImageSlices, type Slicing } from './image-slices.js';
import { ImageStore, type StoredImage, type Viewer } from './image-store.js';
import { paintThrough } from './stencil.js';

export interface ImageProps {
  readonly source: Asset | CanvasSource;
  readonly scale: number;
  readonly isResizable: boolean;
  readonly slicing?: Slicing;
  readonly isTemplate: boolean;
  readonly interpolation: Interpolation;
}

export class ImageBox extends DrawingBox<ImageProps> implements Viewer {
  private wanted: StoredImage | null = null;
  /** The last picture stays until the next has loaded, so that a change of source does not flash. */
  private showing: StoredImage | null = null;
  private content: { readonly bitmap: Bitmap | null } = { bitmap: null };
  private paint: AnimatedPaint | undefined;
  private isRedacted = false;
  private sliced: { readonly key: string; readonly slices: ImageSlices } | undefined;

  imageSettled(): void {
    this.markDirty();
  }

  protected override update(previous: ImageProps | undefined): void {
    const { source, isTemplate } = this.props;
    if (source instanceof CanvasSource) {
      this.hold(null, null);
      if (source !== previous?.source)
        this.content = { bitmap: this.pipeline.guard(this, () => source.copy(this.pipeline.backend)) ?? null };
    } else this.follow(this.pipeline.service(ImageStore).open(source, this));
    this.isRedacted = this.read(redactionKey);
    this.paint = isTemplate || this.isRedacted ? assignPaint(this.paint, this, FOREGROUND.resolve(this)) : undefined;
    this.markNeedsLayout();
    this.shownValueChanged();
  }

  private follow(stored: StoredImage): void {
    const isSettled = stored.bitmap !== null || stored.error !== null;
    this.hold(stored, isSettled ? stored : this.showing);
    if (isSettled) this.content = stored;
    if (!stored.error || stored.isReported) return;
    stored.isReported = true;
    this.pipeline.report(stored.error, this);
  }

  private hold(wanted: StoredImage | null, showing: StoredImage | null): void {
    for (const held of [this.wanted, this.showing])
      if (held !== wanted && held !== showing) this.pipeline.service(ImageStore).close(held, this);
    this.wanted = wanted;
    this.showing = showing;
  }

  protected override sizeThatFits(proposal: Proposal): Size {
    const { scale, isResizable } = this.props;
    const { width = 0, height = 0 } = this.content.bitmap ?? {};
    return {
      width: (isResizable ? proposal.width : null) ?? width / scale,
      height: (isResizable ? proposal.height : null) ?? height / scale,
    };
  }

  protected draw(frame: Rect): Drawable {
    const { content, paint } = this;
    const { interpolation } = this.props;
    if (isEmpty(frame)) return BLANK;
    if (paint && this.isRedacted) return redactionBar(frame, shownPaint(paint));
    if (!content.bitmap) return BLANK;
    const slices = this.slicesOf(content.bitmap);
    const image: Drawable = {
      bounds: frame,
      key: `image${identityKey(slices ?? content.bitmap)},${frame.width},${frame.height}${interpolation}`,
      // A stage that has stalled on an error keeps its last drawings, whose pictures may since have been freed.
      draw: (painter) =>
        slices
          ? slices.draw(painter, frame, interpolation)
          : content.bitmap && paintImage(painter, content.bitmap, frame, interpolation),
    };
    return paint ? paintThrough(image, frame, shownPaint(paint)) : image;
  }

  private slicesOf(bitmap: Bitmap): ImageSlices | undefined {
    const { slicing, scale } = this.props;
    if (!slicing) return undefined;
    const key = `${identityKey(bitmap)},${slicing.caps},${slicing.isTiled},${scale}`;
    if (this.sliced?.key !== key)
      this.sliced = { key, slices: new ImageSlices(this.pipeline.backend, bitmap, slicing, scale) };
    return this.sliced.slices;
  }

  protected override release(): void {
    super.release();
    this.hold(null, null);
  }
}
