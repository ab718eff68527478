import { LateModule } from '../../loading/late-module.js';
import type { SHORTCUTS } from './all.js';

type Shortcuts = typeof SHORTCUTS;

/** Shapes, colours, pictures and `ForEach` bring them. A page of text alone sends for them once it proves costly. */
export const shortcuts = new LateModule<Shortcuts>(() =>
  import('./shortcuts-chunk.js').then((chunk) => chunk.SHORTCUTS),
);

/** The shortcuts, for a target whose pixels should not pass through software. */
export const gpuShortcuts = (target: { readonly isOnGpu: boolean }): Shortcuts | undefined =>
  target.isOnGpu ? shortcuts.get() : undefined;

/** For those that change pixels a little. A capture must not depend on when a download ends, so it never takes a late one. */
export const inexactShortcuts = (workspace: { readonly mode: string }): Shortcuts | undefined =>
  workspace.mode === 'exact' ? shortcuts.brought : shortcuts.get();
