export type { BackendName } from './backends.js';
export { createStage, type NodeStageOptions, renderToPNG } from './create-stage.js';
