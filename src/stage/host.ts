import type { EdgeInsets } from '../layout/edges.js';
import type { ColorScheme, LayoutDirection } from '../layout/settings.js';
import type { Backend, Surface } from '../render/canvas/backend.js';
import type { Pixels } from '../render/software/pixels.js';
import type { Bytes } from './stage.js';

/** How a stage looks. A host may change it at any time. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
  readonly scale: number;
  /** A CSS colour for each scheme. */
  readonly background: Readonly<Record<ColorScheme, string>> | null;
  readonly colorScheme: ColorScheme;
  readonly reducedMotion: boolean;
  readonly layoutDirection?: LayoutDirection;
  readonly safeAreaInsets?: EdgeInsets;
}

/** What a stage needs from the place it runs in. */
export interface Host {
  readonly backend: Backend;
  /** The canvas that shows each frame. Without one the stage is headless, and paints only when it is captured. */
  readonly surface?: Surface;
  /** The stage time that a real clock has reached. Without it the clock is manual. */
  now?(): number;
  /** There is something new to show or to wait for. */
  wake?(): void;
  /** A frame has been shown. */
  didPresent?(): void;
  /** Called before the stage waits for its loads, to add those that began unannounced. */
  findLoads?(): void;
  /** Takes errors. Without it they reject the stage's next promise. */
  report?(error: unknown): void;
  /** Awaited after captures, for a host that frees their pixels only when it is given a pause. */
  pause?(): Promise<void>;
  encodePNG(pixels: Pixels): Promise<Bytes>;
  dispose?(): void;
}
