import type { NodeStageOptions } from '../create-stage.js';

/** Frames from `first` to `last` inclusive, counted from 0. Each end defaults to the animation's. */
export interface FrameRange {
  first?: number;
  last?: number;
}

/** How many of a render's frames are written. */
export interface RenderProgress {
  readonly done: number;
  readonly total: number;
}

/** The options of `renderToFile`. One that means nothing for the kind of output is an error. */
export interface RenderOptions extends Omit<NodeStageOptions, 'onError'> {
  /** The time of a still, in seconds. 0 by default. */
  time?: number;
  /** The length of an animation or a sheet, in seconds. By default the scene's. */
  duration?: number;
  /** Frames a second: 30 by default. Without it a sheet has 9 frames. */
  fps?: number;
  /** Renders only these frames, exactly as a full run does. */
  frames?: FrameRange;
  /** Makes one PNG with the frames in a grid and their times marked. */
  sheet?: boolean;
  /** The times of a sheet's frames, in place of `duration` and `fps`. */
  times?: readonly number[];
  /** The columns of a sheet. */
  columns?: number;
  /** For JPEG and WebP, from 1 to 100: 90 by default. At 100 a WebP is lossless. */
  quality?: number;
  /** For a scene file, the export to render. `'default'` by default. */
  export?: string;
  /** For a scene file, how many processes share the frames. By default a long render gets one a core, up to 8. */
  workers?: number;
  /** Stops the render, and leaves the old files as they were. */
  signal?: AbortSignal;
  /** Called after each frame. */
  onProgress?: (progress: RenderProgress) => void;
}

/** What `renderToFile` wrote. */
export interface RenderResult {
  /** The absolute path of the file, or the pattern of a sequence. */
  readonly path: string;
  /** The count of frames: 1 for a still or a sheet. */
  readonly frames: number;
}
