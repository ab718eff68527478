import type { Asset } from '../../assets/asset-source.js';
import type { Pipeline } from '../../layout/pipeline.js';
import type { Bitmap } from '../../render/painter.js';
import { loadBitmap } from './load-bitmap.js';

/** A view that shows a picture. */
export interface Viewer {
  /** The picture has loaded, or failed to. */
  pictureSettled(): void;
}

/** One image file on one stage. It has a bitmap or an error once its load has ended. */
export class Picture {
  bitmap: Bitmap | null = null;
  error: Error | null = null;
  /** Keeps a hundred views of one missing file from reporting it a hundred times. */
  isReported = false;
  readonly viewers = new Set<Viewer>();
  readonly lifetime = new AbortController();

  constructor(readonly asset: Asset) {}
}

const close = (bitmap: Bitmap | null): void => (bitmap?.source as Partial<ImageBitmap> | undefined)?.close?.();

/** Decodes each source once for a stage, and frees it when the last view of it goes. */
export class ImageStore {
  private readonly pictures = new Map<Asset, Picture>();

  constructor(private readonly pipeline: Pipeline) {}

  open(asset: Asset, viewer: Viewer): Picture {
    let picture = this.pictures.get(asset);
    if (!picture) {
      picture = new Picture(asset);
      this.pictures.set(asset, picture);
      this.pipeline.waitFor(this.load(picture));
    }
    picture.viewers.add(viewer);
    return picture;
  }

  close(picture: Picture | null, viewer: Viewer): void {
    if (!picture?.viewers.delete(viewer)) return;
    // A view that replaces this one in the same commit takes the picture over.
    this.pipeline.afterCommit.push(() => {
      if (picture.viewers.size > 0 || picture.lifetime.signal.aborted) return;
      this.pictures.delete(picture.asset);
      picture.lifetime.abort();
      close(picture.bitmap);
      picture.bitmap = null;
    });
  }

  private async load(picture: Picture): Promise<void> {
    const { signal } = picture.lifetime;
    try {
      const bitmap = await loadBitmap(this.pipeline.backend, picture.asset, signal);
      if (signal.aborted) close(bitmap);
      else picture.bitmap = bitmap;
    } catch (error) {
      picture.error = error as Error;
    }
    for (const viewer of [...picture.viewers]) viewer.pictureSettled();
  }
}
