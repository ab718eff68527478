import '../render/canvas/dom-names.js';

export type { BackendName } from './backends.js';
export { createStage, type NodeStageOptions } from './create-stage.js';
export type { FrameRange, RenderOptions, RenderProgress, RenderResult } from './export/options.js';
export { renderToFile } from './export/render-to-file.js';
export {
  type PhotoOptions,
  renderToJPEG,
  renderToPNG,
  renderToSVG,
  renderToWebP,
  type StillOptions,
} from './render-still.js';
export { renderSheet, type SheetOptions } from './sheet/render-sheet.js';
