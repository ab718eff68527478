export { FillClear, type FillClearOptions } from './fill-clear.js';
