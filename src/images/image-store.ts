import type { Asset } from '../assets/asset-source.js';
import type { Pipeline } from '../layout/pipeline.js';
import type { Bitmap } from '../render/painter.js';
import { closeSource, loadBitmap } from './load-bitmap.js';

/** A view that shows a picture. */
export interface Viewer {
  /** The picture has loaded, or failed to. */
  imageSettled(): void;
}

/** One image file on one stage. It has a bitmap or an error once its load has ended. */
export class StoredImage {
  bitmap: Bitmap | null = null;
  error: Error | null = null;
  /** Keeps a hundred views of one missing file from reporting it a hundred times. */
  isReported = false;
  readonly viewers = new Set<Viewer>();
  readonly lifetime = new AbortController();

  constructor(readonly asset: Asset) {}
}

/** Decodes each source once for a stage, and frees it when the last view of it goes. */
export class ImageStore {
  private readonly images = new Map<Asset, StoredImage>();

  constructor(private readonly pipeline: Pipeline) {}

  open(asset: Asset, viewer: Viewer): StoredImage {
    let stored = this.images.get(asset);
    if (!stored) {
      stored = new StoredImage(asset);
      this.images.set(asset, stored);
      this.pipeline.waitFor(this.load(stored));
    }
    stored.viewers.add(viewer);
    return stored;
  }

  close(stored: StoredImage | null, viewer: Viewer): void {
    if (!stored?.viewers.delete(viewer)) return;
    // A view that replaces this one in the same commit takes the picture over.
    this.pipeline.afterCommit.push(() => {
      if (stored.viewers.size > 0 || stored.lifetime.signal.aborted) return;
      this.images.delete(stored.asset);
      stored.lifetime.abort();
      closeSource(stored.bitmap?.source);
      stored.bitmap = null;
    });
  }

  private async load(stored: StoredImage): Promise<void> {
    const { signal } = stored.lifetime;
    try {
      const bitmap = await loadBitmap(this.pipeline.backend, stored.asset, signal);
      if (signal.aborted) closeSource(bitmap.source);
      else stored.bitmap = bitmap;
    } catch (error) {
      stored.error = error as Error;
    }
    for (const viewer of [...stored.viewers]) viewer.imageSettled();
  }
}
