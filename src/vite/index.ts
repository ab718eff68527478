export { type KinetreePlugin, type KinetreePluginOptions, kinetree, kinetree as default } from './plugin.js';
