export type { BackendName } from './backends.js';
export { createStage, type NodeStageOptions, renderToPNG } from './create-stage.js';
export { renderSheet, type SheetOptions } from './sheet/render-sheet.js';
