import { type MountOptions, mount, type Scene, type View } from '../index.js';
import type { MountedStage } from '../web/mount.js';

export const isScene = (source: View | Scene | undefined): source is Scene => 'script' in Object(source);

/** False in a test DOM such as jsdom or happy-dom. The observers are asked first, since jsdom logs a call of `getContext`. */
const canDraw = (canvas: HTMLCanvasElement): boolean =>
  [globalThis.ResizeObserver, globalThis.IntersectionObserver, globalThis.matchMedia].every(Boolean) &&
  Boolean(canvas.getContext?.('2d'));

/** What a stage cannot change once it has begun. Any view can follow any other. */
export const startOf = (source: View | Scene | undefined, options: MountOptions): readonly unknown[] => [
  isScene(source) ? source : source === undefined,
  options.clock ?? 'real',
  options.playsScript ?? true,
];

/** Keeps the stage of one canvas in step with a source and options that a framework may change at any time. */
export class StageSlot {
  stage: MountedStage | null = null;
  private start: readonly unknown[] = [];
  private source: View | Scene | undefined;
  private onError: MountOptions['onError'];

  /** Changes the stage in place where it can, so that views keep their state. Without a real canvas it does nothing. */
  show(canvas: HTMLCanvasElement, source: View | Scene | undefined, options: MountOptions): void {
    const start = startOf(source, options);
    if (start.some((part, index) => part !== this.start[index])) this.clear();
    this.start = start;
    this.onError = options.onError;
    if (source === undefined) return;
    if (this.stage) {
      this.stage.setOptions(source, options);
      if (source !== this.source) this.stage.setView(source as View);
    } else if (canDraw(canvas)) {
      const onError = (error: unknown): void => (this.onError ?? reportError)(error);
      this.stage = mount(canvas, source, { ...options, onError }) as MountedStage;
    }
    this.source = source;
  }

  clear(): void {
    this.stage?.dispose();
    this.stage = null;
  }
}
